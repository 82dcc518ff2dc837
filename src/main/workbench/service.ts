import { z } from 'zod';
import type { Store } from '#main/store/store.js';
import type { PathAccess } from './access.js';
import type { Documents } from './documents/documents.js';
import type { Editor } from './editing/editor.js';
import type { Notices } from './notices/notices.js';
import type { SettingsFile } from './settings/settings-file.js';

/** What a service is built from. `Events` are those that it sends to the windows. */
export interface ServiceContext<Events = object> {
  readonly store: Store;
  readonly documents: Documents;
  readonly editor: Editor;
  readonly settings: SettingsFile;
  readonly access: PathAccess;
  readonly notices: Notices;
  readonly emit: <Name extends keyof Events & string>(name: Name, payload: Events[Name]) => void;
  /** The methods of another service. */
  readonly use: <Methods, Other>(service: Service<string, Methods, Other>) => Methods;
  readonly onClose: (dispose: () => unknown) => void;
}

/** A named group of methods that the window may call. */
export interface Service<Name extends string, Methods, Events> {
  readonly name: Name;
  create(context: ServiceContext<Events>): Methods;
}

export interface CheckedMethod {
  (...args: never[]): unknown;
  readonly schema: z.ZodType<unknown[]>;
}

export type AnyService = Service<string, Record<string, CheckedMethod>, Record<string, unknown>>;

export function defineService<
  Name extends string,
  Methods extends Record<string, CheckedMethod>,
  Events = object,
>(name: Name, create: (context: ServiceContext<Events>) => Methods): Service<Name, Methods, Events> {
  return { name, create };
}

type Arguments<Schemas> = { [Place in keyof Schemas]: z.output<Schemas[Place]> };

/** A method with one schema for each argument. A call from a window that does not fit them is refused. */
export function method<const Schemas extends readonly z.ZodType[], Result>(
  schemas: Schemas,
  run: (...args: [...Arguments<Schemas>]) => Result,
): ((...args: [...Arguments<Schemas>]) => Result) & Pick<CheckedMethod, 'schema'> {
  const schema = z.tuple(schemas as unknown as [z.ZodType, ...z.ZodType[]]);
  return Object.assign(run, { schema });
}

/** A document's id, a sentence's key, or a position from 0. */
export const ID = z.int().nonnegative();
