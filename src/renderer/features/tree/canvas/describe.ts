import type { TFunction } from 'i18next';
import { fillTemplate } from '#core/common';
import type { Arc, TokenBox, TreeLayout } from '#core/layout';
import { ROOT } from '#core/model';
import type { Highlights } from './highlights.js';

/** Puts all that is drawn for a token into words, such as "2 dog, NOUN, nsubj of 3 barks". */
export function describer(
  { boxes, arcs, brackets }: TreeLayout,
  highlights: Highlights,
  t: TFunction,
): (box: TokenBox) => string {
  const forms = new Map(boxes.map((box) => [box.id, box.cells[0]?.text]));
  const spans = [...new Set(brackets.map(({ span }) => span))];
  // Looking a template up costs more than all the rest, so it is done once.
  const templates: Record<string, string> = {};
  const say = (name: string, values: Record<string, string>): string =>
    fillTemplate((templates[name] ??= t(`read.${name}`, { skipInterpolation: true })), values).trim();

  const describeArc = ({ head, deprel, layer, isBroken }: Arc): string => {
    const relation =
      head === ROOT.id ? deprel : say('relation', { deprel, head, form: forms.get(head) ?? '' });
    const kind = isBroken ? 'broken' : layer;
    return kind === 'basic' ? relation : say(kind, { relation });
  };

  return (box) => {
    const incoming = arcs.filter((arc) => arc.dependent === box.id && arc.hasArrow);
    return [
      say(box.kind, { id: box.id, form: box.cells[0]?.text ?? '' }),
      ...box.cells
        .filter(({ row, text }) => text !== '' && row !== 'form' && row !== 'id')
        .map(({ text }) => text),
      ...incoming.map(describeArc),
      ...spans.filter(({ ids }) => ids.includes(box.id)).map(({ layer, label }) => say(layer, { label })),
      ...[box, ...incoming].flatMap((part) => highlights.get(part)?.texts ?? []),
    ].join(', ');
  };
}
