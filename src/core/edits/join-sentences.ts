import { UserError } from '#core/common';
import { type Comment, ROOT, type Sentence, TIME_KEYS, type Token } from '#core/model';
import { addTwin, setDeps } from './enhanced.js';
import { describesDocument, rendersText, startsDocument, startsParagraph, startsUnit } from './metadata.js';
import { arrange, requireRenumberable } from './rows.js';
import { rootsOf, setEdge } from './tree.js';

/** Keys of which a sentence has one. */
const SINGLE_KEYS = ['sent_id', 'parallel_id', 'text', 'sound_url'];

const hasTimes = (token: Token): boolean =>
  Object.values(TIME_KEYS).some((key) => token.miscValue(key) !== undefined);

/** Appends the second sentence to the first. Its root becomes `parataxis` of the first one's. */
export function joinSentences(first: Sentence, second: Sentence): void {
  requireRenumberable(first, second.words.length);
  requireRenumberable(second, first.words.length);
  const recordings = [first, second].map((sentence) => sentence.meta('sound_url'));
  if (recordings.every(Boolean) && recordings[0] !== recordings[1] && second.tokens.some(hasTimes)) {
    throw new UserError('The word times of the two sentences belong to different recordings (sound_url).');
  }

  if (second.comments.some(startsParagraph)) second.surfaceTokens[0]?.setMisc('NewPar', 'Yes');
  joinText(first, second);
  // What describes a document stays with its start, which passes to the next sentence.
  const opensDocument = second.comments.some(startsDocument);
  for (const comment of second.comments)
    if (!opensDocument || !describesDocument(comment)) joinComment(first, comment);
  const [root] = rootsOf(first);
  const [lowerRoots, appended] = [rootsOf(second), second.nodes];
  const withoutGraph = [first, second].filter((sentence) => !sentence.hasEnhancedGraph);
  if (withoutGraph.length === 1) withoutGraph[0]?.words.forEach(addTwin);

  first.trailer = second.trailer;
  arrange(first, [...first.rows, ...second.rows], [...first.multiwordTokens, ...second.multiwordTokens]);
  if (!root) return;
  for (const word of lowerRoots) setEdge(first, word, root, 'parataxis');
  for (const node of appended.filter(({ deps }) => deps.some(({ head }) => head === ROOT))) {
    setDeps(
      node,
      node.deps.map((edge) => (edge.head === ROOT ? { head: root, deprel: 'parataxis' } : edge)),
    );
  }
}

function joinText(first: Sentence, second: Sentence): void {
  if (first.meta('text') === undefined && second.meta('text') === undefined) return;
  const gap = first.surfaceTokens.at(-1)?.spaceAfter === false ? '' : ' ';
  first.setMeta('text', (first.text + gap + second.text).trim());
}

/** Translations are put together. Any other comment is kept, unless the first sentence says the same. */
function joinComment(first: Sentence, comment: Comment): void {
  const { key, value } = comment;
  const own = first.meta(key);
  if (startsUnit(comment) || (own !== undefined && SINGLE_KEYS.includes(key))) return;
  if (rendersText(comment) && own) first.setMeta(key, `${own} ${value}`.trim());
  else if (!first.comments.some((other) => other.key === key && other.value === value)) {
    first.comments.push(comment);
  }
}
