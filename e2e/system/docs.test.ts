import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installedPath } from '#main/files/installation.js';
import { scratchFolder } from '#main/testing/scratch.js';

const PAGES = globSync([installedPath('*.md'), installedPath('docs/*.md')]).map((path) => ({
  name: relative(installedPath(), path),
  path,
  text: readFileSync(path, 'utf8'),
}));

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

/** The `$` lines of a page's console blocks, each with the lines shown under it. `…` stands for what is left out. */
function examples(page: string) {
  return [...page.matchAll(/^```console\n([^]*?)^```/gm)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((example) => {
      const [command, ...shown] = example.replaceAll('\\\n', '').split('\n');
      return { command, shown: shown.flatMap((line) => line.split('…')).map(squeezed) };
    });
}

describe.each(PAGES)('$name', ({ path, text }) => {
  test.runIf(examples(text).length > 0)('has examples that print what it shows', () => {
    const cwd = scratchFolder();
    cpSync(installedPath('resources'), cwd, { recursive: true });
    const env = {
      ...process.env,
      ESPALIER_HOME: join(cwd, 'home'),
      PROGRAM: installedPath('bin/espalier.js'),
    };
    for (const { command, shown } of examples(text)) {
      const script = `set -o pipefail; espalier() { node "$PROGRAM" "$@"; }; { ${command}\n} 2>&1`;
      const { status, stdout } = spawnSync('bash', ['-c', script], { cwd, env, encoding: 'utf8' });
      for (const line of shown) expect(squeezed(stdout), command).toContain(line);
      if (!shown.some(Boolean)) expect(status, `${command}\n${stdout}`).toBeLessThan(2);
    }
  });

  test('links only to files that exist', () => {
    const targets = [...text.replace(/```[^]*?```|`[^`]*`/g, '').matchAll(/]\((?!\w+:|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(dirname(path), target)))).toEqual([]);
  });
});
