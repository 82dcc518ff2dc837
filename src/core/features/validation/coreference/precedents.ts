/** What a sentence says of an entity or of a relation between two, which later sentences must agree with. */
export interface Claim {
  readonly values: readonly string[];
  readonly sentenceId: string;
}

export interface Precedent extends Claim {
  readonly isInOtherDocument: boolean;
}

/** A sentence's first claim about each subject. They follow from its text and the declaration alone. */
export type Claims = ReadonlyMap<string, Claim>;

/** All that the coreference rules need to know of the sentences before one. */
export interface Precedents {
  /** The value of the first `# global.Entity`. */
  readonly declaration: string | undefined;
  firstClaim(subject: string): Precedent | undefined;
}

/** Makes a claim, and returns the first that was made about its subject, unless this is it. */
export type MakeClaim = (subject: string, ...values: string[]) => Precedent | undefined;

/** What the comments of a sentence mean for those after it. */
export interface Heading {
  readonly declaration: string | undefined;
  readonly opensDocument: boolean;
}

/** The precedents of a treebank that is read once, from start to end. */
export class RunningPrecedents implements Precedents {
  declaration: string | undefined;
  #documentCount = 0;
  readonly #claims = new Map<string, Claim & { readonly document: number }>();

  firstClaim(subject: string): Precedent | undefined {
    const claim = this.#claims.get(subject);
    return claim && { ...claim, isInOtherDocument: claim.document !== this.#documentCount };
  }

  /** Has the next sentence checked, and takes in what it says. */
  add<Checked extends { claims?: Claims }>(heading: Heading, check: () => Checked): Checked {
    if (heading.opensDocument) this.#documentCount++;
    const checked = check();
    this.declaration ??= heading.declaration;
    for (const [subject, claim] of checked.claims ?? []) {
      if (!this.#claims.has(subject)) this.#claims.set(subject, { ...claim, document: this.#documentCount });
    }
    return checked;
  }
}
