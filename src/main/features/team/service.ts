import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { message, UserError } from '#core/common';
import { SIDES, type Three } from '#core/merge';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import { commit, commitMerge, markSettled } from './commit.js';
import { lastChange } from './last-change.js';
import { mergeBranch, settleFile } from './merge-branch.js';
import { Repository, type Watch } from './repository.js';
import { clone, fetchUpstream, push } from './server.js';
import { documentsIn, readStanding, type Standing } from './standing.js';
import type { TeamApi } from './team.worker.js';

/** What git is doing for the user. `fraction` is that of its present stage. */
export interface TeamTask {
  readonly kind: 'clone' | 'commit' | 'pull' | 'push';
  readonly fraction: number;
}

const TEXT = z.string().trim().min(1);

/** A repository is named by any open document in it, and a file by its path there. Git runs only when it is asked to. */
export default defineService('team', (context: ServiceContext<{ task: TeamTask | null }>) => {
  const { documents, store, access, emit } = context;
  const worker = new WorkerLink<TeamApi>('team', {});
  let running: { stopper: AbortController; work: Promise<unknown> } | undefined;
  context.onClose(async () => {
    running?.stopper.abort();
    await running?.work.catch(() => undefined);
    await worker.stop();
  });

  function find(documentId: number): Promise<Repository | undefined> | undefined {
    const { path } = documents.get(documentId).link;
    if (path === null) return undefined;
    // A brat collection is a folder, and may be the whole repository.
    return Repository.find(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path));
  }

  async function repositoryOf(documentId: number): Promise<Repository> {
    const repository = await find(documentId);
    if (repository) return repository;
    throw new UserError('{{folder}} is not in a git repository.', {
      folder: documents.get(documentId).link.name,
    });
  }

  /** One task at a time, which the user can follow and stop. */
  async function task<Result>(
    kind: TeamTask['kind'],
    perform: (watch: Watch) => Promise<Result>,
  ): Promise<Result> {
    if (running) throw new UserError('Git is still at work. Wait for it, or stop it.');
    const stopper = new AbortController();
    emit('task', { kind, fraction: 0 });
    const work = perform({
      abort: stopper.signal,
      progress: ({ progress }) => emit('task', { kind, fraction: progress / 100 }),
    });
    running = { stopper, work };
    try {
      return await work;
    } finally {
      running = undefined;
      emit('task', null);
    }
  }

  /** Lets git change files while none is read or saved, and then takes them in. Unsaved edits are merged with them. */
  async function changingFiles<Result>(
    repository: Repository,
    change: () => Promise<Result>,
  ): Promise<Result> {
    const open = [...documentsIn(repository, documents.all).values()];
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    const hold = (document: OpenDocument): Promise<void> =>
      new Promise((isHeld) => void document.queue(() => (isHeld(), released)));
    try {
      await Promise.all(open.map(hold));
      return await change();
    } finally {
      release();
      for (const document of open) documents.files.follow(document);
      await Promise.all(open.map((document) => document.queue(() => undefined)));
    }
  }

  async function save(repository: Repository, paths: readonly string[]): Promise<void> {
    const open = documentsIn(repository, documents.all);
    for (const document of paths.flatMap((path) => open.get(path) ?? [])) {
      const { unsavedCount, conflictCount } = document.summary();
      if (unsavedCount + conflictCount > 0) await documents.files.save(document);
    }
  }

  async function open({ root }: Repository, paths: readonly string[]): Promise<OpenDocument[]> {
    const opened = await documents.open(paths.map((path) => access.grant(join(root, path))));
    await Promise.all(opened.map((document) => document.queue(() => undefined)));
    return opened;
  }

  async function mergeFiles(paths: Three<string>, output: string): Promise<number> {
    const { conflictCount, notes } = await worker.api.merge(paths, output);
    for (const note of notes) context.notices.post(message('While merging: {{note}}', { note }));
    return conflictCount;
  }

  const standingOf = (repository: Repository): Promise<Standing> => readStanding(repository, documents.all);
  const conflictsIn = async (repository: Repository): Promise<Standing['files']> =>
    (await standingOf(repository)).files.filter(({ state }) => state === 'conflict');

  return {
    /** Null for a document that is in no repository. */
    standing: method([ID], async (documentId) => {
      const repository = await find(documentId);
      return repository ? standingOf(repository) : null;
    }),

    /** The sentences of a document that differ from the last commit; null if that lacks its file. */
    changes: method([ID], async (documentId) => {
      const head = await (await repositoryOf(documentId)).ask('rev-parse', '--verify', '--quiet', 'HEAD');
      const path = documents.get(documentId).link.path ?? '';
      return head === undefined
        ? null
        : worker.api.changes(store.path, documentId, path, head).catch(() => null);
    }),

    /** Null where the file's lines are not those of its sentences. */
    lastChange: method([ID], async (key) => {
      const { document } = documents.locate(key);
      if (document.link.format !== 'conllu' || document.link.hasMarkers) return null;
      const repository = await repositoryOf(document.id);
      const [path = ''] = documentsIn(repository, [document]).keys();
      return lastChange(repository, path, document, key);
    }),

    /** Opens a treebank that the standing lists. */
    open: method([ID, z.string()], async (documentId, wanted) => {
      const repository = await repositoryOf(documentId);
      const { files } = await standingOf(repository);
      await open(
        repository,
        files.filter(({ path, isTreebank }) => isTreebank && path === wanted).map(({ path }) => path),
      );
    }),

    setAuthor: method([ID, TEXT, TEXT], async (documentId, name, email) =>
      (await repositoryOf(documentId)).configure({ 'user.name': name, 'user.email': email }),
    ),

    /** Clones into `parent`, and opens the treebanks. */
    clone: method([TEXT, z.string()], (address, parent) =>
      task(
        'clone',
        async (watch) => void (await documents.open([await clone(address, access.check(parent), watch)])),
      ),
    ),

    /** Saves these files, and commits them. */
    commit: method([ID, TEXT, z.array(z.string())], (documentId, message, paths) =>
      task('commit', async ({ abort }) => {
        const repository = await repositoryOf(documentId);
        await repository.branchForWork();
        await save(repository, paths);
        await changingFiles(repository, () => commit(repository, paths, message, { abort }));
      }),
    ),

    /** After `conflicts`, the treebanks that have them are open, and the merge waits for `finishMerge`. */
    pull: method([ID], (documentId) =>
      task('pull', async (watch): Promise<'nothing' | 'merged' | 'conflicts'> => {
        const repository = await repositoryOf(documentId);
        const branch = await fetchUpstream(repository, watch);
        if (!branch || (await repository.ask('rev-list', '--count', `HEAD..${branch}`)) === '0')
          return 'nothing';
        const isPending = await changingFiles(repository, () => mergeBranch(repository, branch, mergeFiles));
        const conflicts = isPending ? await conflictsIn(repository) : [];
        if (isPending && conflicts.length === 0) await commitMerge(repository, { abort: watch.abort });
        const treebanks = conflicts.filter(({ isTreebank }) => isTreebank).map(({ path }) => path);
        await open(repository, treebanks).catch(context.notices.postError);
        return conflicts.length > 0 ? 'conflicts' : 'merged';
      }),
    ),

    settleFile: method([ID, z.string(), z.enum([...SIDES, 'disk'])], (documentId, path, side) =>
      task('commit', async () => {
        const repository = await repositoryOf(documentId);
        await changingFiles(repository, () => settleFile(repository, path, side));
      }),
    ),

    /** Saves the treebanks whose conflicts have been settled, and commits the merge. */
    finishMerge: method([ID], (documentId) =>
      task('commit', async ({ abort }) => {
        const repository = await repositoryOf(documentId);
        if ((await repository.operation()) !== 'merge') throw new UserError('No merge is under way.');
        const conflicts = await conflictsIn(repository);
        const { path } = conflicts.find(({ isSettledByWord }) => !isSettledByWord) ?? {};
        if (path !== undefined)
          throw new UserError('{{path}} is still in conflict. Choose a version of it first.', { path });
        const paths = conflicts.map((file) => file.path);
        await save(repository, paths);
        await markSettled(repository, paths);
        await changingFiles(repository, () => commitMerge(repository, { abort }));
      }),
    ),

    push: method([ID], (documentId) =>
      task('push', async (watch) => push(await repositoryOf(documentId), watch)),
    ),

    stop: method([], () => running?.stopper.abort()),
  };
});
