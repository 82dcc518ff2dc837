import { z } from 'zod';
import { writeAtomically } from '#main/files/atomic-write.js';
import { defineService, method } from '#main/workbench/service.js';

export default defineService('tree', ({ access }) => ({
  /** Writes a figure that the window has drawn to the file that the user chose for it. */
  write: method([z.string(), z.instanceof(Uint8Array)], (path, bytes) =>
    writeAtomically(access.check(path), bytes),
  ),
}));
