import { type Message, message, type MessageValues } from '#core/common';
import type { Node, Sentence } from '#core/model';
import { followSpan, HeldSpans, type Lineage, nodesFor, spanOver } from './held-spans.js';
import { type LayerSpan, syntacticHead } from './span.js';
import { spanLayersOf } from './span-layers.js';

/** Writes held spans into the sentences that theirs have become, and tells what could not be kept right. */
export function keepSpans(held: HeldSpans, sentences: readonly Sentence[], lineage: Lineage): Message[] {
  const { layer } = held;
  const { key } = layer;
  const warnings: Message[] = [];
  const named = ({ id, label }: LayerSpan): MessageValues => ({
    key,
    span: [id, label].filter(Boolean).join(' '),
  });
  if (sentences.length === 0) {
    const open = held.spans.filter(({ lacks }) => lacks);
    return open.map((span) =>
      message('{{key}} {{span}} is gone with the sentence, and other sentences depend on it.', named(span)),
    );
  }
  if (!held.isSound)
    return [message('{{key}} cannot be read in this sentence, and did not follow the edit.', { key })];

  const parts = sentences.map((sentence) => ({
    sentence,
    nodes: nodesFor(layer, sentence),
    spans: [] as LayerSpan[],
  }));
  const all = parts.flatMap(({ nodes }) => nodes);
  for (const old of held.spans) {
    let span = followSpan(old, layer, all, lineage);
    if (span.nodes.length === 0 && span.lacks && !layer.fillsSentence) {
      // Its other bracket is in another sentence, so this one has to stay.
      span = spanOver(span, span.lacks === 'start' ? all.slice(0, 1) : all.slice(-1));
      warnings.push(message('{{key}} {{span}} now takes in a word that it did not cover.', named(span)));
    }
    const pieces = parts.flatMap((part) => {
      const nodes = span.nodes.filter((node) => part.nodes.includes(node));
      return nodes.length > 0 ? { nodes, spans: part.spans } : [];
    });
    if (pieces.length === 0)
      warnings.push(message('{{key}} {{span}} has no word left, and is gone.', named(span)));
    else if (pieces.length === 1) pieces[0]?.spans.push(span);
    else if (layer.crossesSentences || span.lacks) {
      pieces.forEach(({ nodes, spans }, half) => {
        const lacks = half === 0 ? 'end' : 'start';
        if ((span.lacks ?? lacks) === lacks) spans.push({ ...spanOver(span, nodes), lacks });
      });
    } else {
      const head: Node | undefined = span.head ?? syntacticHead(span.minimal ?? span.nodes);
      for (const { nodes, spans } of pieces)
        if (head && nodes.includes(head)) spans.push(spanOver(span, nodes));
      warnings.push(
        message('{{key}} {{span}} ran across the cut, and keeps only the half with its head.', named(span)),
      );
    }
  }
  for (const { sentence, spans } of parts) {
    if (!held.write(sentence, spans) || countTwins(spans) > countTwins(held.spans)) {
      warnings.push(
        message('Two spans of {{key}} have come to overlap in a way that it does not allow.', { key }),
      );
    }
  }
  return warnings;
}

/** The spans that a merged word would take beyond their words. */
export function overrunSpans({ layer, spans }: HeldSpans, merged: readonly Node[]): Message[] {
  return spans
    .filter(
      ({ nodes }) =>
        merged.some((word) => nodes.includes(word)) && !merged.every((word) => nodes.includes(word)),
    )
    .map(({ id, label }) =>
      message('{{key}} {{span}} covered a part of the merged word, and now covers all of it.', {
        key: layer.key,
        span: [id, label].filter(Boolean).join(' '),
      }),
    );
}

/** The cells of a layer may be set by hand or by a rule, which can leave a span broken. */
export function findDamage({ layer, spans, isSound }: HeldSpans, sentences: readonly Sentence[]): Message[] {
  if (!isSound || layer.crossesSentences || spans.length === 0) return [];
  const now = new HeldSpans(layer, sentences);
  const countOpen = (all: readonly LayerSpan[]): number => all.filter(({ lacks }) => lacks).length;
  if (now.isSound && countOpen(now.spans) <= countOpen(spans)) return [];
  return [message('{{key}} now has a span that is incomplete or cannot be read.', { key: layer.key })];
}

/** For sentences that were typed in place of another: the spans that broke, or that went together with words. */
export function findDamagedSpans(before: Sentence, after: readonly Sentence[]): Message[] {
  const hasFewerNodes = after.flatMap(({ nodes }) => nodes).length < before.nodes.length;
  return spanLayersOf(before).flatMap((layer) => {
    const held = new HeldSpans(layer, [before]);
    const isLost =
      hasFewerNodes && after.flatMap((each) => layer.read(each).spans).length < held.spans.length;
    return isLost
      ? message('A span of {{key}} is gone with its words.', { key: layer.key })
      : findDamage(held, after);
  });
}

/** How many mentions repeat another one of their entity, node for node. */
function countTwins(spans: readonly LayerSpan[]): number {
  const isTwin = (a: LayerSpan, b: LayerSpan): boolean =>
    a.id === b.id && a.nodes.length === b.nodes.length && a.nodes.every((node, at) => node === b.nodes[at]);
  return spans.filter(
    (span, at) => span.id !== undefined && spans.findIndex((other) => isTwin(span, other)) < at,
  ).length;
}
