import { causeOf, UserError } from '#core/common';
import { isGitMissing, noGit } from '#main/files/git.js';

const LONGEST_QUOTATION = 1200;

/** By what git says, most telling first. */
const KNOWN: readonly (readonly [RegExp, (words: string) => UserError])[] = [
  [/^Abort (signal received|already signaled)/, () => new UserError('Git was stopped. Nothing is lost.')],
  [
    /^block timeout reached/,
    () =>
      new UserError(
        'Git gave no sign of life for three minutes, and was stopped. It may have been waiting for the network, a password or a hook.',
      ),
  ],
  [
    /\[rejected\].*\((fetch first|non-fast-forward)\)/,
    () => new UserError('Someone has pushed work that you do not have yet. Pull, then push again.'),
  ],
  [
    /\[remote rejected\]/,
    (words) =>
      new UserError('The server refused the push. Your commits are safe here. It said: {{words}}', { words }),
  ],
  [
    /could not read (Username|Password)|Authentication failed|Permission denied( \(|, please)|returned error: 40[13]/,
    (words) =>
      new UserError(
        'The server wants a password or a key that git does not have. Set up Git Credential Manager or an SSH key, as its help pages describe, and try again. Git said: {{words}}',
        { words },
      ),
  ],
  [
    /Host key verification failed/,
    () =>
      new UserError(
        'This computer does not know the server’s SSH key, or the key has changed. Connect once with ssh to check it, or use an https address.',
      ),
  ],
  [
    /Could not resolve (host|proxy)|(Failed to|Couldn't|Could not|unable to) connect|Connection (refused|timed out|reset)|Network is unreachable|No route to host/,
    (words) =>
      new UserError(
        'The server cannot be reached. Check the network and try again; your work is safe here. Git said: {{words}}',
        { words },
      ),
  ],
  [
    /does not appear to be a git repository|repository ('.*' )?(not found|does not exist)/i,
    (words) =>
      new UserError(
        'There is no repository at that address, or you have no access to it. Git said: {{words}}',
        { words },
      ),
  ],
  [
    /Please tell me who you are|empty ident name/,
    () => new UserError('Git needs your name and e-mail address, to say who made the commit.'),
  ],
  [
    /would be overwritten by merge/,
    (words) =>
      new UserError(
        'The pull would overwrite changes that are not committed, so nothing was merged. Commit them, then pull again. Git said: {{words}}',
        { words },
      ),
  ],
  [
    /index\.lock': File exists/,
    () => new UserError('Another program is using git in this folder. Try again when it has finished.'),
  ],
];

/** A failure of git in the user's words. `hook` names one that ran, and is the cause if nothing else is. */
export function gitFailure(error: unknown, hook?: string): UserError {
  if (error instanceof UserError) return error;
  if (isGitMissing(error)) return noGit();
  const said = causeOf(error);
  const words = said
    .split(/[\r\n]+/)
    .filter((line) => !/^(hint:|Done$|Cloning into)|\d+% \(\d+\/\d+\)/.test(line))
    .join('\n')
    // An address may hold a password.
    .replace(/\/\/[^/@\s]+@/g, '//')
    .trim()
    .slice(-LONGEST_QUOTATION);
  const known = KNOWN.find(([pattern]) => pattern.test(said));
  if (known) return known[1](words);
  return hook
    ? new UserError('This repository’s hook {{hook}} said no. Nothing is lost. {{words}}', { hook, words })
    : new UserError('Git failed: {{words}}', { words });
}
