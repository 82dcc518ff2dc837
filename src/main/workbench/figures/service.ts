import { z } from 'zod';
import { writeAtomically } from '../../files/atomic-write.js';
import { defineService, method } from '../service.js';

export default defineService('figures', ({ access }) => ({
  /** Writes a figure that the window has drawn to the file that the user chose for it. */
  write: method([z.string(), z.instanceof(Uint8Array)], (path, bytes) =>
    writeAtomically(access.check(path), bytes),
  ),
}));
