import { z } from 'zod';
import { parseJson, UserError } from '#core/common';
import { NOTATIONS, type ProjectLayers, STANDARD_COLUMNS } from '#core/model';

export const PROJECT_FILE = 'espalier.json';

const KEY = z
  .string()
  .regex(/^[^\s|=]+$/)
  .refine((key) => !STANDARD_COLUMNS.includes(key));

export const PROJECT_LAYERS = z.record(KEY, z.enum(NOTATIONS));

/** The `layers` of a project's settings, whatever else those hold. */
export function readProjectLayers(json: string, path: string): ProjectLayers {
  const parsed = parseJson(json);
  if (!('value' in parsed)) {
    throw new UserError('The layers of {{path}} are not followed, as it is not JSON at line {{line}}.', {
      path,
      ...parsed,
    });
  }
  const reading = z.object({ layers: PROJECT_LAYERS.optional() }).safeParse(parsed.value);
  if (reading.success) return reading.data.layers ?? {};
  const reason = reading.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`).join('; ');
  throw new UserError('The layers of {{path}} are not followed. {{reason}}.', { path, reason });
}
