import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { z } from 'zod';
import { defineSetting } from '#core/common';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { closeSheet } from '#renderer/shell/layout.js';
import { showStatus, succeeds } from '#renderer/shell/notices.js';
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

export function ExportSheet(): ReactNode {
  const { t } = useTranslation('exchange');
  const document = useWorkspace(currentDocument);
  const currentKey = useWorkspace(({ view }) => view?.key ?? null);
  const formats = useFormats().filter(({ canWrite }) => canWrite);
  const format = useSetting(EXPORT_FORMAT);
  const [scope, setScope] = useState<'all' | 'sentence'>('all');
  const [size, setSize] = useState('');
  const [hasRoot, setHasRoot] = useState(true);
  const [isBusy, setBusy] = useState(false);

  const isBrat = format === 'brat';
  const request = document && {
    documentId: document.id,
    sentenceKey: scope === 'sentence' ? currentKey : null,
    format,
    sentencesPerDocument: /^[1-9]\d{0,8}$/.test(size) ? Number(size) : null,
    hasRoot,
  };
  const preview = usePreview(previewExport, request ?? null, document?.revision);

  async function write(): Promise<void> {
    if (!document || !request) return;
    const stem = document.name.replace(/\.\w+$/, '');
    const extension = formats.find(({ name }) => name === format)?.extensions[0];
    const [path] = await choosePaths({
      kind: 'save',
      title: t('exportTitle'),
      name: isBrat ? `${stem}-brat` : `${stem}.${extension}`,
    });
    if (path === undefined) return;
    setBusy(true);
    const isDone = await succeeds(exchange.export(request, path));
    setBusy(false);
    if (!isDone) return;
    showStatus(t('exported', { path }));
    closeSheet();
  }

  const footer = (
    <Button
      look="primary"
      disabled={!preview.answer || preview.isStale || isBusy}
      onClick={() => void write()}
    >
      {t('export')}
    </Button>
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
          </>
        )}
      </Section>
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
