import { type Message, message } from '#core/common';
import { LINE_END, lineEndOf, terminated, type Treebank, writeSentence } from '#core/conllu';
import { idDispenser } from '#core/edits';
import { findFaults, ROOT, Sentence } from '#core/model';
import { parseVersions } from '../review.js';
import type { Entry, Stretch } from './line-up.js';

/** The comments by which ArboratorGrew tells whose tree it is. The majority's is nobody's. */
const SIGNATURE_KEYS = ['user_id', 'timestamp', 'validated_by'];

/** Makes one treebank of sentences from several files, with the columns and line ends of `model`. */
export class MajorityWriter {
  readonly #lineEnd: string;
  readonly #usedIds = new Set<string>();
  readonly #freeId: (wanted: string) => string;

  constructor(
    private readonly model: Treebank,
    stretches: readonly Stretch[],
    private readonly notes: Message[],
  ) {
    const trees = stretches.flatMap(({ entries }) => entries.flatMap((entry) => entry.trees));
    const ids = new Set(trees.map(({ id }) => id));
    this.#freeId = idDispenser((id) => ids.has(id));
    this.#lineEnd = lineEndOf(model.texts[0] ?? '');
  }

  /** An annotator's sentences, unsigned, and with ids that no earlier sentence has. */
  read({ trees }: Entry): Sentence[] {
    return parseVersions(trees).map((source, index) => {
      const sentence = new Sentence(source.rows, this.model.columns);
      sentence.comments = source.comments.filter(({ key }) => !SIGNATURE_KEYS.includes(key));
      const { id } = sentence;
      if (id && this.#usedIds.has(id)) {
        const { file: path = '', line = 0 } = trees[index] ?? {};
        const values = { path, line, id, newId: this.#freeId(id) };
        sentence.setMeta('sent_id', values.newId);
        this.notes.push(
          message(
            '{{path}}:{{line}}: Another sentence has the id {{id}}, so the majority calls this one {{newId}}.',
            values,
          ),
        );
      }
      if (id) this.#usedIds.add(id);
      return sentence;
    });
  }

  /** Tells where the annotators' arcs have made no whole tree. */
  check(sentences: readonly Sentence[], { trees }: Entry): void {
    sentences.forEach((sentence, index) => {
      const { words } = sentence;
      const isWhole =
        words.every(({ head }) => head && head.kind !== 'unresolved') &&
        words.filter(({ head }) => head === ROOT).length === 1 &&
        findFaults(sentence).every(({ kind }) => kind !== 'cycle');
      const tree = trees[index];
      if (isWhole || !tree || tree.fault || words.every(({ head }) => !head)) return;
      this.notes.push(
        message('{{path}}:{{line}}: The annotators’ arcs make no whole tree of this sentence.', {
          path: tree.file,
          line: tree.line,
        }),
      );
    });
  }

  readonly write = (sentence: Sentence): string =>
    terminated(writeSentence(sentence)).split(LINE_END).join(this.#lineEnd);
}
