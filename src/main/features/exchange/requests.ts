import { z } from 'zod';
import { ID } from '#main/workbench/service.js';

export const EXPORT_REQUEST = z.object({
  documentId: ID,
  /** The one sentence to export, or null for all. */
  sentenceKey: ID.nullable(),
  format: z.string(),
  sentencesPerDocument: z.int().positive().nullable(),
  hasRoot: z.boolean(),
  hasFeatures: z.boolean().optional(),
  hasLemmas: z.boolean().optional(),
  /** The user's choice to give up the changes that have been made in an earlier brat export. */
  replacesChanged: z.boolean().optional(),
});

export const IMPORT_REQUEST = z.object({
  source: z.union([z.object({ path: z.string() }), z.object({ text: z.string() })]),
  /** Null where the content is to show it. */
  format: z.string().nullable(),
  encoding: z.string().nullable(),
  /** For brat: the file that metadata.json names, none, a file, or an open treebank. */
  reference: z.union([
    z.enum(['named', 'none']),
    z.object({ path: z.string() }),
    z.object({ documentId: ID }),
  ]),
  /** For brat: the side that prevails in every conflict. `ours` is the source. */
  prefers: z.enum(['ours', 'theirs']).optional(),
  /** For files with tiers: the roles that the user chose, by the tiers' names. */
  roles: z.record(z.string(), z.string()).optional(),
  retagsAuxiliaries: z.boolean(),
  features: z.object({ path: z.string(), language: z.string() }).nullable(),
});

export type ExportRequest = z.infer<typeof EXPORT_REQUEST>;
export type ImportRequest = z.infer<typeof IMPORT_REQUEST>;
