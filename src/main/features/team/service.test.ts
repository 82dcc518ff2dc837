import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PLAIN, TIMED } from '#core/edits/testing/sentences.js';
import { after } from '#core/merge/testing/merging.js';
import { repositoryAt, scratchRepository } from '#main/testing/git.js';
import { scratchFile, scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const NAME = "--it's [a] *tree $(x).conllu";

/** A bare repository, a colleague's clone of it, and ours in a workbench. */
async function team(files: Record<string, string> = {}) {
  const colleague = scratchRepository({ [NAME]: PLAIN + TIMED, ...files });
  const server = join(dirname(colleague.folder), 'shared trees.git');
  colleague.git('clone', '--bare', '.', server);
  const bench = new TestWorkbench();
  const parent = bench.workbench.access.grant(scratchFolder());
  await bench.call('team.clone', server, parent);
  const ours = repositoryAt(join(parent, 'shared trees'));
  const document = await bench.open(ours.path(NAME));
  const call = (method: string, ...args: unknown[]) => bench.call(`team.${method}`, document.id, ...args);
  return {
    ...{ bench, ours, colleague, server, parent, document, call },
    async commit(commands: string) {
      await bench.run(document.id, 0, commands);
      await call('commit', commands, [NAME]);
    },
    theyPush(files: Record<string, string>) {
      colleague.commit(files);
      colleague.git('push', server, 'main');
    },
    hook(name: string, script: string, folder = ours.path('.git')) {
      repositoryAt(folder).write({ [`hooks/${name}`]: `#!/bin/sh\n${script}\n` });
      chmodSync(join(folder, 'hooks', name), 0o755);
    },
  };
}

const theirs = (commands: string) => ({ [NAME]: after(PLAIN, commands) + TIMED });

test('a commit saves the chosen files, leaves the others, and keeps its message as text', async () => {
  const { bench, ours, document, call } = await team({ 'notes.txt': 'a\n' });
  await bench.run(document.id, 1, 'tag 1 X');
  ours.write({ 'notes.txt': 'b\n', 'new.conllu': PLAIN, "--it's a btree $(x).conllu": PLAIN });
  ours.git('add', 'notes.txt');
  expect((await call('standing')).files.map(({ state, documentId }) => [state, documentId])).toEqual([
    ['changed', document.id],
    ['new', null],
    ['new', null],
    ['changed', null],
  ]);
  expect(await call('changes')).toEqual({
    count: 1,
    listed: [{ index: 1, id: 'timed', before: TIMED, after: after(TIMED, 'tag 1 X') }],
  });

  const message = '--amend `id` "x"\n\n# kept';
  await call('commit', message, [NAME, 'new.conllu']);
  expect(ours.git('log', '-1', '--format=%B').trim()).toBe(message);
  expect(await call('standing')).toMatchObject({
    branch: 'main',
    upstream: 'origin/main',
    aheadCount: 1,
    files: [{ state: 'new' }, { path: 'notes.txt' }],
  });
  expect(await call('changes')).toMatchObject({ count: 0 });
});

test('an open brat folder is saved and committed', async () => {
  const ann = (tag: string) => `T1\t${tag} 0 4\tOwls\nT2\tVERB 5 9\thunt\nR1\tnsubj Arg1:T2 Arg2:T1\n`;
  const { folder, git } = scratchRepository({ 'a.txt': 'Owls hunt\n', 'a.ann': ann('NOUN') });
  const bench = new TestWorkbench();
  const { id } = await bench.open(folder);
  await bench.run(id, 0, 'tag 1 PROPN');
  const { files } = await bench.call('team.standing', id);
  await bench.call(
    'team.commit',
    id,
    'Retag',
    files.map(({ path }) => path),
  );
  expect(git('show', 'HEAD:a.ann')).toBe(ann('PROPN'));
});

test('who last changed a sentence is told past unsaved edits', async () => {
  const { bench, colleague, server, document, call } = await team();
  colleague.write({ [NAME]: PLAIN + after(TIMED, 'tag 1 X') });
  colleague.git(
    'commit',
    '-am',
    'Retag',
    '--author=annotator-b <b@example.org>',
    '--date=2031-02-03T04:05:06Z',
  );
  colleague.git('push', server, 'main');
  await call('pull');
  await bench.run(document.id, 0, 'delete 3; delete 3; delete 1; split sentence before 2');
  const at = (index: number) => bench.call('team.lastChange', document.keyAt(index));
  expect(await at(2)).toEqual({
    isUncommitted: false,
    commit: { author: 'annotator-b', summary: 'Retag', timeMs: Date.parse('2031-02-03T04:05:06Z') },
  });
  expect(await at(0)).toMatchObject({ isUncommitted: true, commit: { author: 'annotator-a' } });
  expect(await at(1)).toEqual({ isUncommitted: true, commit: null });
});

describe('a pull', () => {
  test('merges two changes of one line, with an unsaved edit on top, after a push was rejected', async () => {
    const { bench, ours, document, call, commit, theyPush } = await team();
    expect(await call('pull')).toBe('nothing');
    await commit('tag 1 X');
    theyPush(theirs('lemma 1 "Owl"'));
    await expect(call('push')).rejects.toThrow('Pull, then push again');
    await bench.run(document.id, 0, 'xpos 1 "NN"');
    expect(await call('pull')).toBe('merged');
    await call('push');
    expect(ours.git('show', `origin/main:${NAME}`)).toBe(after(PLAIN, 'tag 1 X; lemma 1 "Owl"') + TIMED);
    expect(document.textAt(0)).toBe(after(PLAIN, 'tag 1 X; lemma 1 "Owl"; xpos 1 "NN"'));
  });

  test('stops at a cycle that git would have merged, and is finished only once that is settled', async () => {
    const { bench, ours, document, call, commit, theyPush } = await team();
    await commit('attach 1 to 4');
    theyPush(theirs('attach 4 to 1'));
    expect(await call('pull')).toBe('conflicts');
    await expect(call('finishMerge')).rejects.toThrow('Choose a version');
    await expect(call('push')).rejects.toThrow('A merge is under way');
    const [conflict] = await bench.call('changes.conflicts', document.id, 9);
    await bench.call('changes.settle', 'Take', conflict, 'theirs', null);
    await call('finishMerge');
    expect(ours.git('show', `HEAD:${NAME}`)).toBe(theirs('attach 4 to 1')[NAME]);
    expect(await call('standing')).toMatchObject({ operation: null, aheadCount: 2, files: [] });
  });

  test('leaves other files in conflict to be settled as a whole', async () => {
    const { ours, colleague, call, theyPush } = await team({ 'notes.txt': 'a\n', 'old.conllu': PLAIN });
    ours.commit({ 'notes.txt': 'ours\n', 'old.conllu': TIMED });
    colleague.git('rm', 'old.conllu');
    theyPush({ 'notes.txt': 'theirs\n' });
    expect(await call('pull')).toBe('conflicts');
    await expect(call('settleFile', 'notes.txt', 'disk')).rejects.toThrow('still has conflict markers');
    await call('settleFile', 'notes.txt', 'ours');
    await expect(call('finishMerge')).rejects.toThrow('old.conllu is still in conflict');
    await call('settleFile', 'old.conllu', 'theirs');
    await call('finishMerge');
    expect([ours.read('notes.txt'), existsSync(ours.path('old.conllu')), ours.git('status', '-s')]).toEqual([
      'ours\n',
      false,
      '',
    ]);
  });

  test('never touches what is saved and not committed, even if git is set to stash it', async () => {
    const { ours, call, theyPush } = await team();
    ours.git('config', 'merge.autoStash', 'true');
    ours.write(theirs('tag 1 X'));
    theyPush(theirs('tag 1 SYM'));
    await expect(call('pull')).rejects.toThrow('Commit them, then pull again');
    expect(ours.read(NAME)).toBe(theirs('tag 1 X')[NAME]);
  });
});

describe('a clear refusal, and no hang, comes of', () => {
  test('a detached head', async () => {
    const { ours, call } = await team();
    ours.git('switch', '--detach');
    expect(await call('standing')).toMatchObject({ branch: null });
    for (const work of [['commit', 'x', [NAME]], ['pull'], ['push']] as const)
      await expect(call(work[0], ...work.slice(1))).rejects.toThrow('detached head');
  });

  test('a hook that fails, here or on the server, or never ends', async () => {
    const { bench, ours, server, call, commit, hook } = await team();
    hook('pre-commit', 'echo "Line 3 is wrong" >&2; exit 1');
    await expect(commit('tag 1 X')).rejects.toThrow(/hook pre-commit said no.* Line 3 is wrong/);
    hook('pre-commit', 'touch .git/started; sleep 20');
    const stuck = expect(call('commit', 'x', [NAME])).rejects.toThrow('was stopped');
    await expect.poll(() => existsSync(ours.path('.git/started')), { timeout: 30_000 }).toBe(true);
    await bench.call('team.stop');
    await stuck;
    hook('pre-commit', 'exit 0');
    await call('commit', 'x', [NAME]);
    hook('pre-receive', 'echo "The branch is protected"; exit 1', server);
    await expect(call('push')).rejects.toThrow(/server refused[^]*The branch is protected/);
  });

  test('a server that wants a password, and one that is gone', async () => {
    const { ours, call } = await team();
    for (const name of ['GIT_ASKPASS', 'SSH_ASKPASS']) vi.stubEnv(name, undefined);
    vi.stubEnv('no_proxy', '127.0.0.1');
    const server = createServer((_, response) =>
      response.writeHead(401, { 'www-authenticate': 'Basic' }).end(),
    );
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    ours.git('remote', 'set-url', 'origin', `http://127.0.0.1:${server.address().port}/trees.git`);
    await expect(call('pull')).rejects.toThrow('wants a password');
    await once(server.close(), 'close');
    await expect(call('push')).rejects.toThrow('cannot be reached');
  });

  test('an address that is none, or a clone over another', async () => {
    const { bench, server, parent } = await team();
    for (const address of ['--upload-pack=x', 'ext::x', '..'])
      await expect(bench.call('team.clone', address, parent)).rejects.toThrow('is not the address');
    await expect(bench.call('team.clone', `${server}-not`, parent)).rejects.toThrow(
      'no repository at that address',
    );
    await expect(bench.call('team.clone', server, parent)).rejects.toThrow('exists already');
    expect(readdirSync(parent)).toEqual(['shared trees']);
  });

  test('a missing author, a missing repository, and a missing git', async () => {
    const { bench, ours, call, commit } = await team();
    ours.git('config', '--global', '--remove-section', 'user');
    expect(await call('standing')).toMatchObject({ hasAuthor: false });
    await call('setAuthor', '-annotator c', 'c@example.org');
    await commit('tag 1 X');
    expect(ours.git('log', '-1', '--format=%an')).toBe('-annotator c\n');
    expect(
      await bench.call('team.standing', (await bench.open(scratchFile('a.conllu', PLAIN))).id),
    ).toBeNull();
    vi.stubEnv('PATH', scratchFolder());
    await expect(call('standing')).rejects.toThrow('git-scm.com');
  });
});
