/** The element over a token's box in a tree. */
export function tokenElement(tree: HTMLElement | null, id: string | undefined): Element | undefined {
  return (id !== undefined && tree?.querySelector(`[data-token="${CSS.escape(id)}"]`)) || undefined;
}
