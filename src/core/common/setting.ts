import type { ZodType } from 'zod';

/** One entry of the user's settings file. */
export interface Setting<Value> {
  readonly name: string;
  readonly schema: ZodType<Value>;
  readonly fallback: Value;
}

export type SettingValues = Readonly<Record<string, unknown>>;

export function defineSetting<Value>(
  name: string,
  schema: ZodType<Value>,
  fallback: NoInfer<Value>,
): Setting<Value> {
  return { name, schema, fallback };
}

/** A stored value that is absent or does not fit counts as the fallback. */
export function readSetting<Value>({ schema, fallback }: Setting<Value>, stored: unknown): Value {
  const parsed = stored === undefined ? undefined : schema.safeParse(stored);
  return parsed?.success ? parsed.data : fallback;
}
