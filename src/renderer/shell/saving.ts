import { UserError } from '#core/common';
import type { DocumentSummary, SaveOptions } from '#main/workbench/protocol.js';
import { api } from './api.js';
import { choosePaths } from './choose-paths.js';
import { features } from './feature.js';
import { t } from './i18n.js';
import { describeError, dismissNotice, showNotice, showStatus } from './notices.js';
import { useWorkspace } from './workspace.js';

/** The notice of each document's last failure, until a save succeeds. */
const failures = new Map<number, number>();

/** Never rejects: a failure is shown with the ways out of it, and the edits stay in the store. */
export async function saveDocument(document: DocumentSummary, options: SaveOptions = {}): Promise<void> {
  if (document.path === null && options.path === undefined) return saveDocumentAs(document);
  const now = (): DocumentSummary =>
    useWorkspace.getState().documents.find(({ id }) => id === document.id) ?? document;
  dismissNotice(failures.get(document.id) ?? -1);
  try {
    await api.documents.save(document.id, options);
    showStatus(t('shell:saved', { name: now().name }));
  } catch (error) {
    const offers = [{ label: t('shell:saveAs'), run: () => saveDocumentAs(now()) }];
    if (error instanceof UserError && 'encoding' in error.detail.values) {
      offers.unshift({
        label: t('shell:saveAsUtf8'),
        run: () => saveDocument(now(), { ...options, asUtf8: true }),
      });
    }
    for (const { onSaveFailed } of features()) onSaveFailed?.(now());
    failures.set(document.id, showNotice({ text: describeError(error), tone: 'error', offers }));
  }
}

export async function saveDocumentAs(document: DocumentSummary): Promise<void> {
  const keepsName = document.path !== null && ['conllu', 'cg3'].includes(document.format);
  const name = keepsName ? document.name : `${document.name.replace(/\.\w+$/, '')}.conllu`;
  const [path] = await choosePaths({ kind: 'save', title: t('shell:saveAsTitle'), name });
  if (path !== undefined) await saveDocument(document, { path });
}
