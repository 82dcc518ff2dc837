import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Message, UserError } from '#core/common';
import { findProjectFile } from '#main/files/project.js';
import { type ValidationChoices, type ValidationSetup, ValidationSetups } from '../validation-setup.js';

export interface OpenSetup extends ValidationSetup {
  /** Why the project's settings or UD's lists could not be used. */
  readonly failure?: Message;
}

/** The setups of open documents. In the window, settings that cannot be read must not stop validation. */
export class Setups {
  #setups = new ValidationSetups();
  /** The settings file that each folder had when it was last used, and its time. */
  readonly #stamps = new Map<string, string>();

  async of(path: string | null, choices: ValidationChoices): Promise<OpenSetup> {
    if (path !== null) this.#stamps.set(dirname(path), stampOf(dirname(path)));
    let failure: Message | undefined;
    const own = { ...choices, ...(path === null && { projectPath: null }) };
    for (const attempt of [own, { ...own, level: 3 as const }]) {
      try {
        return { ...(await this.#setups.of(path ?? '', attempt)), failure };
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        failure ??= error.detail;
      }
    }
    return { options: {}, projectPath: undefined, failure };
  }

  /** Whether a settings file has appeared, changed or gone since it was used. */
  get isOutdated(): boolean {
    return [...this.#stamps].some(([folder, stamp]) => stampOf(folder) !== stamp);
  }

  forget(): void {
    this.#setups = new ValidationSetups();
    this.#stamps.clear();
  }
}

function stampOf(folder: string): string {
  const path = findProjectFile(folder);
  return path === undefined ? '' : `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`;
}
