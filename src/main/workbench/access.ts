import { isAbsolute } from 'node:path';
import { UserError } from '#core/common';
import { isInside, realPath } from '#main/files/paths.js';

/** The files and folders that the user has named, chosen or dropped. A window may name no others. */
export class PathAccess {
  readonly #granted = new Set<string>();

  get granted(): string[] {
    return [...this.#granted];
  }

  /** A folder's grant covers all that it holds. Returns the real path. */
  grant(path: string): string {
    const real = realPath(path);
    this.#granted.add(real);
    return real;
  }

  /** The real path of one that came from a window. It throws unless the user has granted it. */
  check(path: string): string {
    const real = realPath(path);
    if (isAbsolute(path) && this.granted.some((granted) => isInside(granted, real))) return real;
    throw new UserError('{{path}} has not been opened in Espalier, so it is out of reach.', { path });
  }
}
