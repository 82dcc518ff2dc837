import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { z } from 'zod';
import { defineSetting, type Message, UserError } from '#core/common';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { translate } from '#renderer/shell/i18n.js';
import { closeSheet } from '#renderer/shell/layout.js';
import { showError, showNotice, showStatus } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Checkbox, Field, Section, Select } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { exchange, useFormats } from './exchange-api.js';
import styles from './exchange.module.css';
import { Outcome } from './Outcome.js';
import { usePreview } from './use-preview.js';

const EXPORT_FORMAT = defineSetting('exchange.exportFormat', z.string(), 'brat');
const { previewExport } = exchange;

const NO_VALUES: Message['values'] = {};

/** A folder that an export did not go into, and the files that it would have cost. */
interface Obstacle {
  readonly path: string;
  readonly files: string;
  readonly count: number;
}

export function ExportSheet(): ReactNode {
  const { t } = useTranslation('exchange');
  const document = useWorkspace(currentDocument);
  const currentKey = useWorkspace(({ view }) => view?.key ?? null);
  const formats = useFormats().filter(({ canWrite }) => canWrite);
  const format = useSetting(EXPORT_FORMAT);
  const [scope, setScope] = useState<'all' | 'sentence'>('all');
  const [size, setSize] = useState('');
  const [hasRoot, setHasRoot] = useState(true);
  const [hasFeatures, setHasFeatures] = useState(false);
  const [hasLemmas, setHasLemmas] = useState(false);
  const [obstacle, setObstacle] = useState<Obstacle>();
  const [isBusy, setBusy] = useState(false);

  const isBrat = format === 'brat';
  const request = document && {
    documentId: document.id,
    sentenceKey: scope === 'sentence' ? currentKey : null,
    format,
    sentencesPerDocument: /^[1-9]\d{0,8}$/.test(size) ? Number(size) : null,
    ...{ hasRoot, hasFeatures, hasLemmas },
  };
  const preview = usePreview(previewExport, request ?? null, document?.revision);

  async function choose(kind: 'save' | 'folder'): Promise<void> {
    const stem = document?.name.replace(/\.\w+$/, '');
    const extension = formats.find(({ name }) => name === format)?.extensions[0];
    const name = isBrat ? `${stem}-brat` : `${stem}.${extension}`;
    const [path] = await choosePaths({ kind, title: t('exportTitle'), ...(kind === 'save' && { name }) });
    if (path !== undefined) await write(path, false);
  }

  async function write(path: string, replacesChanged: boolean): Promise<void> {
    if (!request) return;
    setBusy(true);
    setObstacle(undefined);
    try {
      const notes = await exchange.export({ ...request, replacesChanged }, path);
      if (notes.length > 0) showNotice({ text: notes.map(translate).join(' '), tone: 'info' });
      showStatus(t('exported', { path }));
      closeSheet();
    } catch (error) {
      const { changedFiles, changedCount } = error instanceof UserError ? error.detail.values : NO_VALUES;
      if (changedFiles === undefined) showError(error);
      else setObstacle({ path, files: `${changedFiles}`, count: Number(changedCount) });
    }
    setBusy(false);
  }

  const isWaiting = !preview.answer || preview.isStale || isBusy;
  const footer = (
    <>
      {isBrat && (
        <Button disabled={isWaiting} onClick={() => void choose('folder')}>
          {t('intoFolder')}
        </Button>
      )}
      <Button look="primary" disabled={isWaiting} onClick={() => void choose('save')}>
        {t('export')}
      </Button>
    </>
  );
  return (
    <Sheet title={t('exportTitle')} footer={footer}>
      <Section title={document?.name ?? ''}>
        <Field label={t('formatLabel')}>
          <Select
            autoFocus
            value={format}
            options={formats.map(({ name, label }) => ({ value: name, label }))}
            onChange={(name) => void setSetting(EXPORT_FORMAT, name)}
          />
        </Field>
        <Field label={t('scope')}>
          <Select
            value={scope}
            options={[
              { value: 'all', label: t('allSentences', { count: document?.sentenceCount ?? 0 }) },
              { value: 'sentence', label: t('thisSentence') },
            ]}
            onChange={setScope}
          />
        </Field>
        {isBrat && (
          <>
            <Field label={t('perDocument')}>
              <input
                type="number"
                min={1}
                value={size}
                placeholder={t('oneDocument')}
                onChange={(event) => setSize(event.target.value)}
              />
            </Field>
            <Checkbox label={t('hasRoot')} checked={hasRoot} onChange={setHasRoot} />
            <Checkbox label={t('hasFeatures')} checked={hasFeatures} onChange={setHasFeatures} />
            <Checkbox label={t('hasLemmas')} checked={hasLemmas} onChange={setHasLemmas} />
          </>
        )}
      </Section>
      {isBrat && obstacle && (
        <Section title={t('notExported')}>
          <div className={styles.outcome} role="alert">
            <p className={styles.error}>{t('wouldLose', { ...obstacle })}</p>
            <p className="muted">{t('importFirst')}</p>
            <div className={styles.row}>
              <Button autoFocus onClick={() => setObstacle(undefined)}>
                {t('keepFiles', { count: obstacle.count })}
              </Button>
              <Button disabled={isWaiting} onClick={() => void write(obstacle.path, true)}>
                {t('replaceFiles', { count: obstacle.count })}
              </Button>
            </div>
          </div>
        </Section>
      )}
      <Outcome preview={preview} isBusy={isBusy} hint={isBrat && t('bratKeeps')} />
      {preview.answer && (
        <textarea
          className={styles.preview}
          readOnly
          wrap="off"
          aria-label={t('preview')}
          value={preview.answer.output}
        />
      )}
    </Sheet>
  );
}
