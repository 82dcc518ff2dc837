import { expect, type Locator, type Page } from '@playwright/test';

type Id = string | number;
type Layer = 'basic' | 'enhanced' | 'suggested';

/** The tree pane as a user meets it, or with a `root` any other tree. What it reads is what Cytoscape holds. */
export class Tree {
  constructor(
    readonly page: Page,
    readonly root: Locator = page.getByTestId('tree-pane'),
  ) {}

  /** Also a multiword token (`2-3`), an empty node (`5.1`), and during a drag the root (`0`). */
  word(id: Id) {
    return this.root.locator(`[data-token="${id}"]`).first();
  }

  /** The label of the arc that leads to a word. */
  label(id: Id, layer: Layer = 'basic') {
    return this.root.locator(`[data-dependent="${id}"][data-layer="${layer}"]`).first();
  }

  get selected() {
    return this.root.locator('[data-token][aria-selected="true"]');
  }

  get picker() {
    return this.page.getByTestId('picker');
  }

  /** Clicks a word's form. A click on another word straight after it makes an arc. */
  async click(id: Id, options: Parameters<Locator['click']>[0] = {}) {
    await this.word(id).click({ position: { x: 12, y: 10 }, ...options });
  }

  /** Selects a word, and leaves no arc in the making. */
  async select(id: Id) {
    await this.click(id);
    await this.page.keyboard.press('Escape');
    await expect(this.selected).toHaveAttribute('data-token', String(id));
  }

  async drag(from: Id | Locator, to: Id) {
    const start = typeof from === 'object' ? from : this.word(from);
    await start.hover();
    await this.page.mouse.down();
    const { x, y } = await start.boundingBox();
    await this.page.mouse.move(x, y - 20, { steps: 2 });
    await this.word(to).hover();
    await this.page.mouse.up();
  }

  /** Drags from head to dependent, as the default click order has it, and waits for the arc. */
  async attach(dependent: Id, head: Id) {
    await this.drag(head, dependent);
    await expect(this.label(dependent)).toHaveAttribute('data-head', String(head));
  }

  /** The picker's choices, once it has them for the question it shows. */
  async choices() {
    await expect(this.picker).toHaveAttribute('aria-busy', 'false');
    return this.picker.getByRole('option').evaluateAll((items) => items.map((item) => item.dataset.value));
  }

  /** The forms of words and empty nodes, in the order of the sentence. */
  async words() {
    const boxes = await this.#elements('.box.word, .box.empty');
    return boxes
      .sort((a, b) => a.token.localeCompare(b.token, 'en', { numeric: true }))
      .map(({ form }) => form);
  }

  /** Such as `2 nsubj 3`: dependent, relation and head, by dependent. */
  async arcs(layer: Layer = 'basic') {
    const arcs = await this.#elements(`.arc.arrow.${layer}`);
    return arcs
      .map(({ dependent, deprel, head }) => `${dependent} ${deprel} ${head}`)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  /** The IDs of the words that have a mark of some tone, on their box or their arc. */
  async marked(tone: string) {
    const parts = await this.#elements(`[tone = "${tone}"]`);
    const ids = new Set(parts.map(({ token, dependent }) => token ?? dependent));
    return [...ids].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  #elements(selector: string): Promise<Record<string, string>[]> {
    return this.root
      .locator('[data-cytoscape]')
      .evaluate(
        (picture, wanted) => picture['_cyreg'].cy.$(wanted).map((part) => ({ ...part.data() })),
        selector,
      );
  }
}
