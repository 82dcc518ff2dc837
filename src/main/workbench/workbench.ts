import { z } from 'zod';
import { Emitter, UserError } from '#core/common';
import { Store } from '#main/store/store.js';
import { PathAccess } from './access.js';
import { Documents } from './documents/documents.js';
import { Editor } from './editing/editor.js';
import { namesOf, presentName } from './former-names.js';
import { Notices } from './notices/notices.js';
import type { Reply } from './protocol.js';
import type { AnyService, ServiceContext } from './service.js';
import { SettingsFile } from './settings/settings-file.js';

const BASE_SERVICES = Object.values(
  import.meta.glob<AnyService>('./*/service.ts', { eager: true, import: 'default' }),
);

const CALL = z.tuple([z.string().regex(/^\w+\.\w+$/), z.array(z.unknown())]);

/** The one API that the window calls, whatever its host. */
export class Workbench {
  readonly store: Store;
  readonly documents: Documents;
  readonly editor: Editor;
  readonly settings: SettingsFile;
  readonly access = new PathAccess();
  readonly notices: Notices;

  readonly #events = new Emitter<{ event: [name: string, payload: unknown] }>();
  readonly #services = new Map<string, ReturnType<AnyService['create']>>();
  readonly #disposers: (() => unknown)[] = [];

  /** `services` are those of the features, and of the host, such as the one that shows a native dialog. */
  constructor(home: string, services: readonly AnyService[]) {
    this.store = new Store(home);
    this.notices = new Notices(this.store);
    if (this.store.notice) this.notices.post(this.store.notice);
    this.settings = new SettingsFile(home, this.notices);
    this.documents = new Documents(this.store, this.notices);
    this.editor = new Editor(this.store, this.documents);
    for (const service of [...BASE_SERVICES, ...services]) this.#use(service);
    this.documents.restore();
  }

  /** Opens files and folders that the user named outside the window, and shows the first. */
  async open(paths: readonly string[]): Promise<void> {
    await this.documents.open(paths.map((path) => this.access.grant(path)));
  }

  /** Answers a window, which is not trusted: the method and its arguments are checked. It never rejects. */
  async call(name: unknown, args: unknown): Promise<Reply> {
    try {
      const [serviceName = '', methodName = ''] = presentName(
        CALL.safeParse([name, args]).data?.[0] ?? '',
      ).split('.');
      const methods = this.#services.get(serviceName) ?? {};
      const run = Object.hasOwn(methods, methodName) ? methods[methodName] : undefined;
      if (!run) throw new UserError('The workbench has no method {{name}}.', { name: String(name) });
      const checked = run.schema.safeParse(args);
      if (!checked.success) {
        const values = { name: String(name), problem: z.prettifyError(checked.error) };
        throw new UserError('The arguments of {{name}} do not fit: {{problem}}', values);
      }
      return { ok: true, value: await run(...(checked.data as never[])) };
    } catch (error) {
      return { ok: false, error: this.notices.describe(error) };
    }
  }

  onEvent(listener: (name: string, payload: unknown) => void): () => void {
    return this.#events.on('event', ([name, payload]) => listener(name, payload));
  }

  /** Lets saves finish, and stops everything else. */
  async close(): Promise<void> {
    await this.documents.stop();
    await Promise.allSettled([...this.#disposers.map((dispose) => dispose()), this.settings.flush()]);
    this.store.close();
  }

  #use(service: AnyService): ReturnType<AnyService['create']> {
    const { store, documents, editor, settings, access, notices } = this;
    const context: ServiceContext<Record<string, unknown>> = {
      ...{ store, documents, editor, settings, access, notices },
      emit: (name, payload) => {
        for (const prefix of namesOf(service.name))
          this.#events.emit('event', [`${prefix}.${name}`, payload]);
      },
      use: (other) => this.#use(other as AnyService) as ReturnType<typeof other.create>,
      onClose: (dispose) => void this.#disposers.push(dispose),
    };
    const methods = this.#services.get(service.name) ?? service.create(context);
    this.#services.set(service.name, methods);
    return methods;
  }
}
