import { message, type Notes, UserError } from '#core/common';
import { type Sentence, UNSET, type Word } from '#core/model';
import { isTwin, withoutSpaces } from './save-sentence.js';
import type { BuiltSentence } from './standalone.js';

const asSet = (items: readonly string[]): string => [...new Set(items)].sort().join('|') || UNSET;

const FIELDS: Readonly<Record<string, (word: Word) => string>> = {
  FORM: (word) => word.form,
  LEMMA: (word) => word.lemma,
  UPOS: (word) => word.upos,
  XPOS: (word) => word.xpos,
  FEATS: (word) => asSet(word.feats.split('|')),
  HEAD: (word) => word.head?.id ?? UNSET,
  DEPREL: (word) => word.deprel,
  DEPS: (word) =>
    asSet(word.deps.filter((edge) => !isTwin(word, edge)).map(({ head, deprel }) => `${head.id}:${deprel}`)),
  MISC: (word) => asSet(word.misc.split('|')),
};

export function textChanged(sentence: Sentence): UserError {
  return new UserError(
    "Sentence {{sentence}}: brat's text stays as it is, so words cannot be respelled, added or deleted, nor sentences added, deleted, moved, split or joined. Undo that, or save as CoNLL-U.",
    { sentence: sentence.id ?? sentence.text },
  );
}

/** Refuses an edit that no lines of an .ann file can stand for. */
export function checkSavable(old: Sentence, edited: Sentence): void {
  const spelling = ({ words }: Sentence): string => withoutSpaces(words.map(({ form }) => form).join(''));
  if (spelling(old) !== spelling(edited)) throw textChanged(old);
  const sentence = old.id ?? '';
  if (edited.rows.length > edited.words.length) {
    throw new UserError(
      'Sentence {{sentence}}: brat cannot hold multiword tokens, empty nodes or malformed lines. Undo that, or save as CoNLL-U.',
      { sentence },
    );
  }
}

/** Refuses an edit that is not there when the new lines are read. Only the root may differ, which is noted. */
export function checkSaved(
  old: Sentence,
  edited: Sentence,
  read: BuiltSentence | undefined,
  notes: Notes,
): void {
  if (read?.sentence.words.length !== edited.words.length) throw textChanged(old);
  const sentence = old.id ?? '';
  const hasTwin = (word?: Word): boolean => word?.deps.some((edge) => isTwin(word, edge)) ?? false;
  const hadTwins = old.words.some(hasTwin) && edited.hasEnhancedGraph;
  edited.words.forEach((word, place) => {
    const found = read.sentence.words[place] ?? word;
    const values = { sentence, id: word.id, form: word.form };
    const edges = asSet([word, found].map(({ head, deprel }) => `${head?.id ?? UNSET}:${deprel}`));
    const isRootGuessed = !read.source.root && edges === '0:root|_:_';
    if (isRootGuessed) {
      notes.add(
        message(
          'Sentence {{sentence}}: without ROOT nodes, brat cannot hold whether {{id}} "{{form}}" is the root. That will follow from the arcs when it is opened again.',
          values,
        ),
      );
    }
    for (const [field, valueOf] of Object.entries(FIELDS)) {
      const isTwinLost = field === 'DEPS' && hadTwins && !isRootGuessed && hasTwin(found) && !hasTwin(word);
      if (
        !isTwinLost &&
        (valueOf(word) === valueOf(found) || (isRootGuessed && /^(?:HEAD|DEPREL)$/.test(field)))
      )
        continue;
      throw new UserError(
        'Sentence {{sentence}}, word {{id}} "{{form}}": brat cannot hold the change of {{field}}. Undo it, or save as CoNLL-U.',
        { ...values, field },
      );
    }
  });
  const comments = (each: Sentence): string => asSet(each.comments.map(({ text }) => text));
  if (comments(edited) !== comments(read.sentence)) {
    throw new UserError(
      'Sentence {{sentence}}: brat cannot hold a change of the comments. Undo it, or save as CoNLL-U.',
      { sentence },
    );
  }
}
