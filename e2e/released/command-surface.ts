import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const MOST_ARGUMENTS = 3;

/** The entries under each heading of a help text that fits a pattern, each on one line. */
function entriesUnder(heading: string, help: string): string[] {
  const sections = [...help.matchAll(new RegExp(`^${heading}:\\n((?: .*\\n)+)`, 'gm'))];
  const section = sections.map(([, entries]) => entries).join('');
  return section.split(/\n(?= {2}\S)/).flatMap((entry) => entry.trim().replace(/\n +/g, ' ') || []);
}

function argumentCounts(help: string): string[] {
  const usage = /^Usage:[^|\n]*/.exec(help)[0].replace('[options]', '');
  const fewest = usage.match(/</g)?.length ?? 0;
  const most = usage.includes('...') ? MOST_ARGUMENTS : (usage.match(/[<[]/g)?.length ?? 0);
  return Array.from({ length: most - fewest + 1 }, (_, more) => `with ${fewest + more} arguments`);
}

function flagUses(entry: string): string[] {
  const [term] = entry.split(/ {2}/);
  const flags = term.match(/(?<=^| )-[\w-]+/g);
  const choices = /\(choices: ((?:"[^"]*",? ?)+)/.exec(entry)?.[1].match(/[\w-]+/g) ?? [];
  return [
    ...(term.includes('<') ? [] : flags),
    ...(/[<[]/.test(term) ? flags.map((flag) => `${flag} VALUE`) : []),
    ...choices.map((choice) => `${flags.at(-1)} ${choice}`),
  ];
}

/** What the built program of a package accepts, by its help: `convert --to VALUE`, `convert with 1 arguments`. */
export async function commandSurface(root: string): Promise<string[]> {
  const helpOf = async (...command: string[]) =>
    (await promisify(execFile)(process.execPath, [join(root, 'bin', 'espalier.js'), ...command, '--help']))
      .stdout;
  const usesOf = (name: string, help: string) =>
    [...argumentCounts(help), ...entriesUnder('(?!Arguments|Commands)\\w.*', help).flatMap(flagUses)].map(
      (use) => `${name} ${use}`,
    );

  const help = await helpOf();
  const uses = usesOf('espalier', help);
  for (const entry of entriesUnder('Commands', help)) {
    const [name] = entry.split(/[ |]/);
    uses.push(...(name === 'help' ? [name] : usesOf(name, await helpOf(name))));
  }
  return uses;
}
