import { basename, dirname } from 'node:path';
import type { Level, UdLists, ValidationOptions } from '#core/features/validation';
import { findProjectFile } from '#main/files/project.js';
import { type ProjectFile, readProjectFile } from './project-file.js';
import { downloadedUdData, readProjectUdData, readUdData } from './ud-data.js';

/** What the user has asked for. It goes before the project's settings. */
export interface ValidationChoices {
  readonly level?: Level;
  readonly language?: string;
  readonly coref?: boolean;
  readonly udData?: string;
  /** The folder of lists in the user's own settings, for a project that names none. */
  readonly defaultUdData?: string;
  /** A settings file to use instead of the nearest; null for none at all. */
  readonly projectPath?: string | null;
}

export interface ValidationSetup {
  readonly options: ValidationOptions;
  readonly projectPath: string | undefined;
  /** What keeps levels 4 and 5 from being checked, where they are wanted. */
  readonly lacking?: 'lists' | 'language' | 'registration';
}

/** UD's own name for "no language in particular". */
const NO_LANGUAGE = 'ud';

/** Works out how files are to be validated. Lists that several share are read once. */
export class ValidationSetups {
  readonly #lists = new Map<string, Promise<UdLists>>();

  async of(path: string, choices: ValidationChoices): Promise<ValidationSetup> {
    const projectPath =
      choices.projectPath === undefined ? findProjectFile(dirname(path)) : choices.projectPath;
    const file = projectPath ? await readProjectFile(projectPath) : undefined;
    const project = file?.project;
    const level = choices.level ?? project?.level;
    const language = choices.language ?? project?.language ?? languageOfName(path);
    const { coref } = choices;
    const setup = { options: { level, project, language, coref }, projectPath: file?.path };
    if (level !== undefined && level <= 3) return setup;

    const lists = await this.#listsFor(choices, file);
    if (language === undefined || language === NO_LANGUAGE) {
      return { ...setup, options: { level, project, coref }, lacking: 'language' };
    }
    if (!lists) return { ...setup, lacking: 'lists' };
    if (!lists.languageCodes.includes(language)) return { ...setup, lacking: 'registration' };
    return { ...setup, options: { ...setup.options, lists } };
  }

  #listsFor(choices: ValidationChoices, file: ProjectFile | undefined): Promise<UdLists> | undefined {
    const own = choices.udData === undefined ? file?.project.udData : undefined;
    if (file && own !== undefined)
      return this.#once(file.path, () => readProjectUdData(dirname(file.path), own));
    const folder = choices.udData ?? choices.defaultUdData ?? downloadedUdData();
    return folder === undefined ? undefined : this.#once(folder, () => readUdData(folder));
  }

  #once(key: string, read: () => Promise<UdLists>): Promise<UdLists> {
    const lists = this.#lists.get(key) ?? read();
    this.#lists.set(key, lists);
    return lists;
  }
}

/** UD names its files after the language and the treebank: en_ewt-ud-dev.conllu. */
function languageOfName(path: string): string | undefined {
  return /^([a-z]{2,3})_[a-z\d]+-/.exec(basename(path))?.[1];
}
