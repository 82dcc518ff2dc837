import { UserError } from '#core/common';
import { type Node, ROOT, type Root, type Sentence, type Word } from '#core/model';
import { dropEdgesFromOutside } from './enhanced.js';
import { setWords } from './multiword.js';
import { arrange, requireRenumberable } from './rows.js';
import { spaceWithout } from './spacing.js';
import { chooseHeir, setEdge } from './tree.js';

/** Deletes a word or an empty node, and returns the word that is now in its place. */
export function deleteNode(sentence: Sentence, node: Node): Word | undefined {
  if (node.kind === 'word' && sentence.words.length === 1) {
    throw new UserError('This is the only word. The command for that is "delete sentence".');
  }
  requireRenumberable(sentence);
  const wordsBefore = sentence.rows
    .slice(0, sentence.rows.indexOf(node))
    .filter((row) => row.kind === 'word');
  const refuge = (node.kind === 'word' ? release(sentence, node) : undefined) ?? enhancedHeadOf(node);
  arrange(
    sentence,
    sentence.rows.filter((row) => row !== node),
  );
  for (const token of sentence.tokens) if (token.head === node) token.head = null;
  dropEdgesFromOutside(sentence, refuge);
  return sentence.words[wordsBefore.length] ?? sentence.words.at(-1);
}

/** Takes a word out of the text and the basic tree, and returns the word that inherits its dependents. */
function release(sentence: Sentence, word: Word): Word | undefined {
  const token = sentence.multiwordTokenOf(word);
  if (token)
    setWords(
      sentence,
      token,
      token.words.filter((other) => other !== word),
    );
  else spaceWithout(sentence, word);

  const children = sentence.children(word).filter((child) => child !== word);
  // A tree has one root, so the root's dependents cannot all go to its head.
  const heir = word.head === ROOT ? chooseHeir(children) : word.parent === word ? undefined : word.parent;
  if (heir && word.head === ROOT) setEdge(sentence, heir, ROOT, 'root');
  for (const child of children.filter(({ head }) => head === word)) {
    setEdge(sentence, child, heir && heir !== child ? heir : null, child.deprel);
  }
  return heir;
}

function enhancedHeadOf(node: Node): Node | Root {
  const heads = node.deps.flatMap(({ head }) => (head.kind === 'unresolved' || head === node ? [] : head));
  return heads[0] ?? ROOT;
}
