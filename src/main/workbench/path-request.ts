import { z } from 'zod';

/** What the window asks a host's file dialog for. */
export const PATH_REQUEST = z.object({
  kind: z.enum(['file', 'files', 'folder', 'save']),
  title: z.string(),
  /** Endings without their dot. Other files can still be chosen. */
  extensions: z.array(z.string()).optional(),
  startFolder: z.string().optional(),
  /** The name proposed for saving. */
  name: z.string().optional(),
});

export type PathRequest = z.infer<typeof PATH_REQUEST>;
