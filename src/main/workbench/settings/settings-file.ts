import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { Emitter, message, readSetting, type Setting, type SettingValues } from '#core/common';
import { writeAtomically } from '#main/files/atomic-write.js';
import { markedEncoding } from '#main/files/encodings.js';
import type { Notices } from '../notices/notices.js';

const FORMAT_VERSION = 1;
const CONTENT = z.record(z.string(), z.unknown());

function settingsPath(home: string): string {
  return join(home, 'settings.json');
}

/** Editors on Windows may save it as UTF-16. Bytes that are not Unicode make it unreadable, and are never replaced. */
function readValues(path: string): SettingValues | undefined {
  try {
    const bytes = readFileSync(path);
    const text = new TextDecoder(markedEncoding(bytes)?.name, { fatal: true }).decode(bytes);
    return CONTENT.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** One setting, for a command that must leave no state behind. */
export function peekSetting<Value>(home: string, setting: Setting<Value>): Value {
  return readSetting(setting, readValues(settingsPath(home))?.[setting.name]);
}

/** The user's settings.json. Entries that this release does not know are kept. */
export class SettingsFile extends Emitter<{ changed: { name: string; value: unknown } }> {
  readonly #path: string;
  #values: SettingValues;
  #writing = Promise.resolve();

  constructor(
    home: string,
    private readonly notices: Notices,
  ) {
    super();
    this.#path = settingsPath(home);
    const values = readValues(this.#path);
    this.#values = { version: FORMAT_VERSION, ...values };
    if (!values && existsSync(this.#path)) {
      const aside = join(home, `settings-unreadable-${Date.now()}.json`);
      renameSync(this.#path, aside);
      notices.post(message('The settings are not valid JSON. They are kept as {{aside}}.', { aside }));
    }
  }

  get values(): SettingValues {
    return this.#values;
  }

  read<Value>(setting: Setting<Value>): Value {
    return readSetting(setting, this.#values[setting.name]);
  }

  write<Value>({ name }: Pick<Setting<Value>, 'name'>, value: Value): void {
    this.#values = { ...this.#values, [name]: value };
    this.#writing = this.#writing
      .then(() => writeAtomically(this.#path, `${JSON.stringify(this.#values, null, 2)}\n`))
      .catch(this.notices.postError);
    this.emit('changed', { name, value });
  }

  flush(): Promise<void> {
    return this.#writing;
  }
}
