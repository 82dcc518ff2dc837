import { z } from 'zod';
import { parseJson, UserError } from '#core/common';
import { buildPattern } from '#core/features/search';
import { PROJECT_FILE, PROJECT_LAYERS } from '#core/layers';
import { codesMatching, COREFERENCE_LEVEL, RULES } from './codes.js';

const PROJECT_VERSION = 1;

const labels = z.array(z.string().min(1));

const QUERY_RULE = z.strictObject({
  code: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.:-]*$/u, 'Use letters, digits and hyphens')
    .refine(
      (code) => (RULES.get(code)?.level ?? COREFERENCE_LEVEL) === COREFERENCE_LEVEL,
      'A built-in rule has this code',
    ),
  query: z.string().min(1),
  message: z.string().min(1),
  severity: z.enum(['error', 'warning']).default('error'),
});

const PROJECT = z.strictObject({
  version: z.literal(PROJECT_VERSION).optional(),
  language: z.string().min(1).optional(),
  level: z.literal([1, 2, 3, 4, 5]).optional(),
  /** A folder of UD's lists, within the project. */
  udData: z.string().min(1).optional(),
  /** By code, or by a pattern with `*` at its start or end. A later entry overrides an earlier one. */
  rules: z.record(z.string(), z.enum(['off', 'warning', 'error'])).optional(),
  labels: z
    .strictObject({
      upos: labels.optional(),
      xpos: labels.optional(),
      relations: labels.optional(),
      features: z.record(z.string(), labels).optional(),
    })
    .optional(),
  queries: z.array(QUERY_RULE).optional(),
  layers: PROJECT_LAYERS.optional(),
});

/** How a project departs from UD. It is plain data: nothing in it is run, and it names no address. */
export type Project = z.infer<typeof PROJECT>;
export type ProjectLabels = NonNullable<Project['labels']>;
export type QueryRule = z.infer<typeof QUERY_RULE>;

/** Reads a settings file. It throws a `UserError` that names `path` and the key at fault. */
export function readProject(json: string, path = PROJECT_FILE): Project {
  const content = valueOf(json, path);
  if (z.object({ version: z.number().gt(PROJECT_VERSION) }).safeParse(content).success) {
    throw new UserError('{{path}} was written for a newer Espalier. Update to read it.', { path });
  }
  const reading = PROJECT.safeParse(content);
  if (!reading.success) {
    const reason = reading.error.issues.map((issue) =>
      [issue.path.join('.'), issue.message].filter(Boolean).join(': '),
    );
    throw new UserError('{{path}}: {{reason}}.', { path, reason: reason.join('; ') });
  }
  const project = reading.data;
  const code = Object.keys(project.rules ?? {}).find((pattern) => codesMatching(pattern).length === 0);
  if (code !== undefined)
    throw new UserError('{{path}}: no built-in rule is called "{{code}}".', { path, code });
  for (const rule of project.queries ?? []) checkQuery(rule, path);
  return project;
}

function checkQuery({ code, query }: QueryRule, path: string): void {
  try {
    buildPattern(query);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError('{{path}}: the query of the rule {{code}} is faulty. {{reason}}', {
      path,
      code,
      reason: error.message,
    });
  }
}

function valueOf(json: string, path: string): unknown {
  const parsed = parseJson(json);
  if ('value' in parsed) return parsed.value;
  throw new UserError('{{path}} is not JSON at line {{line}}: {{reason}}', { path, ...parsed });
}
