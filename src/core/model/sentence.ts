import { sumBy } from '#core/common';
import { type Columns, STANDARD_COLUMNS } from './columns.js';
import { Comment } from './comment.js';
import type { ProjectLayers } from './declarations.js';
import type { EmptyNode, MultiwordToken, Node, Row, Token, Word } from './token.js';

/** The comments and token lines of one sentence. Changing it changes no treebank until it is written. */
export class Sentence {
  comments: Comment[] = [];
  /** The line of its file on which it starts, from 1. */
  line = 1;
  /** The line end that new lines get. */
  lineEnd = '\n';
  /** What follows the last character of the last line: its line end and the blank lines after it. */
  trailer = '\n\n';
  /** The ids in force where the sentence stands in its treebank, set here or by an earlier sentence. */
  documentId: string | undefined;
  paragraphId: string | undefined;
  /** The value of the `# global.Entity` in force there. */
  entityDeclaration: string | undefined;
  projectLayers: ProjectLayers = {};

  #rows: readonly Row[] = [];
  #words: readonly Word[] = [];

  /** The rows keep the IDs they have; `setRows` numbers them. */
  constructor(
    rows: readonly Row[] = [],
    readonly columns: Columns = STANDARD_COLUMNS,
  ) {
    this.#hold(rows);
  }

  /** Every line after the comments, in order. */
  get rows(): readonly Row[] {
    return this.#rows;
  }

  get words(): readonly Word[] {
    return this.#words;
  }

  /** Words, multiword tokens and empty nodes, in the order of their lines. */
  get tokens(): Token[] {
    return this.#rows.filter((row) => row.kind !== 'stray');
  }

  /** Words and empty nodes: the nodes of the enhanced graph. */
  get nodes(): Node[] {
    return this.#rows.filter((row) => row.kind === 'word' || row.kind === 'empty');
  }

  get emptyNodes(): EmptyNode[] {
    return this.#rows.filter((row) => row.kind === 'empty');
  }

  get multiwordTokens(): MultiwordToken[] {
    return this.#rows.filter((row) => row.kind === 'multiword');
  }

  /** What the text shows: multiword tokens, and the words that are in none. */
  get surfaceTokens(): (Word | MultiwordToken)[] {
    const covered = new Set(this.multiwordTokens.flatMap((token) => token.words));
    return this.#rows.filter(
      (row): row is Word | MultiwordToken =>
        row.kind === 'multiword' || (row.kind === 'word' && !covered.has(row)),
    );
  }

  get hasEnhancedGraph(): boolean {
    return this.#rows.some((row) => row.kind !== 'stray' && row.deps.length > 0);
  }

  /** Replaces the rows and numbers them anew. Heads are references, so they follow. */
  setRows(rows: readonly Row[]): void {
    this.#hold(rows);
    let wordCount = 0;
    let emptyCount = 0;
    for (const node of this.nodes) {
      if (node.kind === 'word') emptyCount = 0;
      node.id = node.kind === 'word' ? `${++wordCount}` : `${wordCount}.${++emptyCount}`;
    }
    for (const token of this.multiwordTokens) {
      const [first, last] = [token.words[0], token.words.at(-1)];
      if (first && last) token.id = `${first.id}-${last.id}`;
    }
  }

  /** Removes a row and leaves the IDs of the others as they are. */
  removeRow(row: Row): void {
    this.#hold(this.#rows.filter((other) => other !== row));
  }

  /** The token with an ID such as `5`, `2-3` or `5.1`. */
  token(id: string | number): Token | undefined {
    const wanted = String(id);
    return this.#rows.find((row): row is Token => row.kind !== 'stray' && row.id === wanted);
  }

  /** The token at a position in `tokens`, from 0; a negative one counts from the end. */
  tokenAt(position: number): Token | undefined {
    return this.tokens.at(position);
  }

  multiwordTokenOf(word: Word): MultiwordToken | undefined {
    return this.multiwordTokens.find((token) => token.words.includes(word));
  }

  children(word: Word): Word[] {
    return this.#words.filter((other) => other.head === word);
  }

  descendants(word: Word): Word[] {
    return this.#words.filter((other) => other !== word && other.ancestors.includes(word));
  }

  /** The line of the file on which a row or a comment of this sentence stands. */
  lineOf(part: Row | Comment): number {
    return part instanceof Comment
      ? this.line + sumBy(this.comments.slice(0, this.comments.indexOf(part)), ({ lineCount }) => lineCount)
      : this.line + this.commentLineCount + this.#rows.indexOf(part);
  }

  /** How many lines precede the first row. */
  get commentLineCount(): number {
    return sumBy(this.comments, ({ lineCount }) => lineCount);
  }

  get id(): string | undefined {
    return this.meta('sent_id') ?? undefined;
  }

  /** The value of `# text`, or else the text that the tokens spell. */
  get text(): string {
    return this.meta('text') ?? this.spelledText;
  }

  get spelledText(): string {
    return this.surfaceTokens
      .map((token, place, all) => token.form + (token.spaceAfter && place < all.length - 1 ? ' ' : ''))
      .join('');
  }

  /** The first value of each key, in order; null for a singleton. `comments` has repeated keys too. */
  get metadata(): Map<string, string | null> {
    const metadata = new Map<string, string | null>();
    for (const { key, value } of this.comments) if (!metadata.has(key)) metadata.set(key, value);
    return metadata;
  }

  /** The first value of a key; null for a singleton, undefined when there is none. */
  meta(key: string): string | null | undefined {
    return this.comments.find((comment) => comment.key === key)?.value;
  }

  /** Sets the first comment with this key where it stands, or adds one last. Null makes a singleton. */
  setMeta(key: string, value: string | null): void {
    const place = this.comments.findIndex((comment) => comment.key === key);
    const old = this.comments[place];
    if (!old) this.comments.push(Comment.of(key, value));
    else if (old.value !== value) this.comments[place] = Comment.of(key, value, old.lineEnd);
  }

  /** Removes the first comment with this key. */
  removeMeta(key: string): void {
    const place = this.comments.findIndex((comment) => comment.key === key);
    if (place >= 0) this.comments.splice(place, 1);
  }

  #hold(rows: readonly Row[]): void {
    this.#rows = rows;
    this.#words = rows.filter((row) => row.kind === 'word');
  }
}
