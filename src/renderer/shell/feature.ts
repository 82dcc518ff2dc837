import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { DocumentSummary, PathRequest } from '#main/workbench/protocol.js';
import type { Workspace } from './workspace.js';

export const MENU_IDS = ['file', 'edit', 'view', 'sentence', 'word', 'tools', 'help'] as const;

/** Something the user can do: by its keys, from its menu and from the palette. */
export interface Action {
  /** Users' key bindings are stored under it, so it never changes. */
  readonly id: string;
  /** A dictionary key with its namespace, such as `search:next`. So is every other title here. */
  readonly title: string;
  /** Default chords such as `Mod+Shift+Z`, `R`, `Shift+R`, `?` or `Alt+ArrowLeft`. Mod is Ctrl, or ⌘ on a Mac. */
  readonly keys?: readonly string[];
  /** It answers to the keys of this other action, which is never enabled at the same time. */
  readonly sharesKeysOf?: string;
  /** Its menu, and its group there; lower groups come first. The key sheet is arranged likewise. */
  readonly menu?: readonly [menu: (typeof MENU_IDS)[number], group: number];
  /** Its keys act only while this `data-region` has the focus, and there they win over other actions'. */
  readonly within?: string;
  /** Its keys act in a text field too. */
  readonly worksWhileTyping?: boolean;
  /** With this icon it is offered on the welcome screen. */
  readonly welcomeIcon?: LucideIcon;
  readonly isEnabled?: (workspace: Workspace) => boolean;
  /** A rejection is shown to the user. */
  readonly run: () => unknown;
}

/** Parts are shown by rising `order`. */
interface Part {
  readonly order: number;
  readonly component: ComponentType;
}

/** A tab under the tree. It is mounted only while shown, so lasting state belongs in a store. */
export interface Pane extends Part {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  /** Shown in the tab after its title, such as a count. */
  readonly badge?: ComponentType;
}

/** What a feature adds to the window: the default export of its feature.tsx. */
export interface Feature {
  /** Fills the window while no treebank is open. */
  readonly welcome?: readonly Part[];
  /** The column on the left. */
  readonly navigation?: readonly Part[];
  /** The middle of the window while there is a sentence: what stands over the tree, and the tree. */
  readonly header?: readonly Part[];
  readonly tree?: readonly Part[];
  readonly panes?: readonly Pane[];
  readonly actions?: readonly Action[];
  /** In the status bar, before its message and after it. */
  readonly leadingStatusItems?: readonly Part[];
  readonly statusItems?: readonly Part[];
  /** Each is a `<Section>`, or nothing. */
  readonly inspectorSections?: readonly Part[];
  readonly settingsSections?: readonly Part[];
  /** Always mounted, such as the palette. */
  readonly overlays?: readonly ComponentType[];
  /** The file dialog of a host that has none of its own. */
  readonly pathChooser?: ComponentType<{ request: PathRequest; onChoose: (paths: string[]) => void }>;
  /** Shows why a document could not be saved, where the feature has more to show than the message. */
  readonly onSaveFailed?: (document: DocumentSummary) => void;
  /** Runs once, when the settings and the open documents are known. */
  readonly start?: () => void;
}

export function hasDocument({ documentId }: Workspace): boolean {
  return documentId !== null;
}

export function hasSentence({ view }: Workspace): boolean {
  return view !== null;
}

let installed: readonly Feature[] = [];

export function installFeatures(features: readonly Feature[]): void {
  installed = features;
}

export function features(): readonly Feature[] {
  return installed;
}

export type PartKind = {
  [Kind in keyof Feature]-?: NonNullable<Feature[Kind]> extends readonly Part[] ? Kind : never;
}[keyof Feature];

export function partsOf<Kind extends PartKind>(kind: Kind): NonNullable<Feature[Kind]>[number][] {
  return installed
    .flatMap((feature): readonly NonNullable<Feature[Kind]>[number][] => feature[kind] ?? [])
    .sort((a, b) => a.order - b.order);
}
