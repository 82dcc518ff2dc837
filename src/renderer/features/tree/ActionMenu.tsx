import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Point } from '#core/layout';
import type { Sentence, Token } from '#core/model';
import { findAction, keysOf, runAction } from '#renderer/shell/actions.js';
import { Menu } from '#renderer/ui/Menu.js';
import type { Marking } from './spans/marking.js';

/** Groups of the names of the tree's actions, or the whole ids of others. */
export type MenuGroups = readonly (readonly string[])[];

export interface OpenMenu {
  readonly at: Point;
  readonly groups: MenuGroups;
}

const FIELDS = ['tag', 'features', 'lemma', 'form', 'xpos', 'misc'];
export const FIGURE_MENU: MenuGroups = [['exportSvg', 'exportPng', 'exportTikz']];

/** What can be done to a token, or with none to the sentence. */
export function menuFor(sentence: Sentence, token: Token | undefined): MenuGroups {
  if (!token)
    return [
      ['annotate', 'meta'],
      ['joinSentence', 'addSentence', 'deleteSentence'],
      ['viewOptions'],
      ...FIGURE_MENU,
    ];
  if (token.kind === 'multiword') return [['form', 'misc'], ['ungroup']];
  const links = ['link', ...(token.deps.length > 0 ? ['unlink'] : []), 'empty'];
  if (token.kind === 'empty') return [FIELDS, links, ['delete']];
  return [
    ['head', 'relation', 'root', 'detach'],
    FIELDS,
    ['split', 'merge', 'insertAfter', 'insertBefore', 'delete'],
    sentence.multiwordTokenOf(token) ? ['ungroup'] : ['expand', 'group'],
    links,
    ['splitSentence'],
  ];
}

/** What can be done to a span, or made of some words. */
export function menuForMarking({ span }: Marking): MenuGroups {
  if (!span)
    return [
      ['layers.mention', 'layers.link'],
      ['layers.expression', 'layers.name'],
    ];
  if (span.layer !== 'mentions') return [['layers.type', 'layers.remove']];
  return [
    ['layers.link', 'layers.type', 'layers.remove'],
    ['layers.next', 'layers.previous', 'layers.document'],
  ];
}

export function actionIdOf(name: string): string {
  return name.includes('.') ? name : `tree.${name}`;
}

export function ActionMenu({ at, groups, onClose }: OpenMenu & { onClose: () => void }): ReactNode {
  const { t } = useTranslation('tree');
  const items = groups.map((names) =>
    names
      .flatMap((name) => findAction(actionIdOf(name)) ?? [])
      .map((action) => ({ id: action.id, label: t(action.title), chord: keysOf(action)[0] })),
  );
  return (
    <Menu label={t('menu')} at={at} groups={items} onChoose={(id) => void runAction(id)} onClose={onClose} />
  );
}
