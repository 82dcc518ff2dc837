import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PLAIN } from '#core/edits/testing/sentences.js';
import { after, mergeMarked } from '#core/merge/testing/merging.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const [OURS, THEIRS, RIVAL] = ['tag 1 PROPN', 'lemma 1 "Öwl"', 'tag 1 X'].map((edit) => after(PLAIN, edit));
const BOTH = after(OURS, 'lemma 1 "Öwl"');

function merge(base: string, ours: string | Buffer, theirs: string, ...options: string[]) {
  const cwd = scratchFolder({ base, ours, theirs });
  return { cwd, ...espalier(['merge', 'base', 'ours', 'theirs', ...options], { cwd }) };
}

test('it writes the merge in the encoding of ours', () => {
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  expect(merge(PLAIN, utf16(OURS), THEIRS)).toMatchObject({ status: 0, bytes: utf16(BOTH), stderr: '' });
});

test('a conflict gets markers, a line on standard error and status 1, with an empty base too', () => {
  for (const base of [PLAIN, '']) {
    const { status, stdout, stderr } = merge(base, OURS, RIVAL);
    expect(status).toBe(1);
    expect(stderr).toBe(
      'ours: conflict in sentence plain: UPOS of 1 "Owls" is "PROPN" in ours and "X" in theirs.\n',
    );
    expect(mergeMarked(stdout).fields).toEqual(['Owls UPOS']);
  }
});

test.each([
  ['"<Owls>"\n\t"owl" N\n', /theirs is not CoNLL-U/],
  [`<<<<<<< a\n${OURS}=======\n${RIVAL}>>>>>>> b\n`, /theirs still has conflict markers/],
])('what cannot be merged gives status 2, and nothing is written: %#', (theirs, reason) => {
  const { status, stderr, cwd } = merge(PLAIN, OURS, theirs, '-o', 'out');
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([2, false]);
  expect(stderr).toMatch(reason);
});

describe('as a merge driver', { timeout: 30_000 }, () => {
  const NAME = "it's a -tree.conllu";

  /** A repository on the branch `ours`, with a branch `theirs` beside it. */
  function repository(base: string, ours: string, theirs: string) {
    const home = scratchFolder({ [`l'équipe 1/${NAME}`]: base });
    const cwd = join(home, "l'équipe 1");
    const env = { ...process.env, GIT_CONFIG_GLOBAL: join(home, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
    const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.org'];
    const git = (...args: string[]) =>
      spawnSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8' });
    const commit = (text: string) => {
      writeFileSync(join(cwd, NAME), text);
      git('add', '.');
      git('commit', '-m', 'Annotate');
    };
    git('init', '-b', 'theirs');
    commit(base);
    git('branch', 'ours');
    commit(theirs);
    git('switch', 'ours');
    commit(ours);
    const install = () => expect(espalier(['merge', '--install'], { cwd, env }).status).toBe(0);
    install();
    return { cwd, git, install, read: (name = NAME) => readFileSync(join(cwd, name), 'utf8') };
  }

  test.each(['merge', 'rebase'])('git %s brings together two changes of one line', (command) => {
    const { git, read } = repository(PLAIN, OURS, THEIRS);
    expect(git(command, 'theirs').status).toBe(0);
    expect(read()).toBe(BOTH);
    expect(git('status', '--porcelain').stdout).toBe('');
  });

  test('git stops at a true conflict, with the rest merged', () => {
    const { git, read } = repository(PLAIN, BOTH, RIVAL);
    expect(git('merge', 'theirs')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${NAME}: conflict`),
    });
    expect(mergeMarked(read()).fields).toEqual(['Owls UPOS']);
    expect(read().match(/Öwl/g)).toHaveLength(3);
  });

  test('git merges a file that is not CoNLL-U by lines', () => {
    const { git, read } = repository('one\n', 'two\n', 'three\n');
    expect(git('merge', 'theirs').status).toBe(1);
    expect(read()).toBe('<<<<<<< ours\ntwo\n||||||| base\none\n=======\nthree\n>>>>>>> theirs\n');
  });

  test('installing again keeps what is there and adds nothing twice', () => {
    const { cwd, install, read } = repository(PLAIN, OURS, THEIRS);
    const config = read('.git/config');
    writeFileSync(join(cwd, '.git/info/attributes'), '*.conllu merge=espalier\n*.wav binary');
    install();
    expect(read('.git/info/attributes')).toBe(
      '*.conllu merge=espalier\n*.wav binary\n*.conllup merge=espalier\n',
    );
    expect(read('.git/config')).toBe(config);
  });
});
