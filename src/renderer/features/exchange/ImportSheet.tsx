import { FileText, FolderOpen, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportRequest } from '#main/features/exchange/contract.js';
import { showLayer } from '#renderer/features/tree/index.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { closeSheet } from '#renderer/shell/layout.js';
import { showStatus, succeeds } from '#renderer/shell/notices.js';
import { goToDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, IconButton, Section, Spacer } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { Conflicts } from './Conflicts.js';
import { exchange } from './exchange-api.js';
import styles from './exchange.module.css';
import { FirstSentence } from './FirstSentence.js';
import { fileNameOf, ImportOptions } from './ImportOptions.js';
import { Outcome } from './Outcome.js';
import { TierRoles } from './TierRoles.js';
import { usePreview } from './use-preview.js';

type Source = ImportRequest['source'];

const DEFAULTS: Omit<ImportRequest, 'source'> = {
  format: null,
  encoding: null,
  reference: 'named',
  retagsAuxiliaries: false,
  features: null,
};
const { previewImport } = exchange;

/** Brings in a file, a brat folder or pasted text, after showing what would come of it. */
export function ImportSheet({ text = '' }: { text?: string }): ReactNode {
  const { t } = useTranslation('exchange');
  const view = useWorkspace((workspace) => workspace.view);
  const revision = useWorkspace((workspace) =>
    workspace.documents.reduce((sum, document) => sum + document.revision, 0),
  );
  const [request, setRequest] = useState<ImportRequest>({ ...DEFAULTS, source: { text } });
  const [isFolder, setFolder] = useState(false);
  const [isBusy, setBusy] = useState(false);

  const { source, reference } = request;
  const isOntoOpen = typeof reference === 'object' && 'documentId' in reference;
  const isBrat = 'path' in source && (isFolder || /\.ann$/i.test(source.path));
  const isEmpty = 'text' in source && source.text.trim() === '';
  const preview = usePreview(previewImport, isEmpty ? null : request, isBrat ? revision : undefined);
  const { answer } = preview;
  const isReady = answer !== undefined && answer.sentenceCount > 0 && !preview.isStale && !isBusy;

  function setSource(next: Source, isBratFolder = false): void {
    const isTyping = 'text' in next && 'text' in source;
    setRequest({
      ...request,
      ...(!isTyping && { format: null, reference: 'named', prefers: undefined }),
      roles: undefined,
      source: next,
    });
    setFolder(isBratFolder);
  }

  async function finish(work: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    const isDone = await succeeds(work());
    setBusy(false);
    if (isDone && answer?.tiers?.some(({ role }) => role === 'gloss' || role === 'morphemes'))
      showLayer('glosses');
    if (isDone) closeSheet();
  }

  async function insert(): Promise<void> {
    if (view)
      await goToIndex(view.documentId, await exchange.importAfter(request, view.key, t('importTitle')));
  }

  async function apply(): Promise<void> {
    const count = await exchange.importChanges(request, t('importTitle'));
    if (answer?.openId !== undefined && answer.openId !== view?.documentId) await goToDocument(answer.openId);
    showStatus(t('applied', { count }));
  }

  const hasOpenSource = isOntoOpen || answer?.openId !== undefined;
  const isSettled = isReady && answer.conflictCount === 0;
  const footer = (
    <>
      {view && !hasOpenSource && (
        <Button disabled={!isSettled} onClick={() => void finish(insert)}>
          {t('insert')}
        </Button>
      )}
      {!isOntoOpen && (
        <Button
          look={hasOpenSource ? 'plain' : 'primary'}
          disabled={!isSettled}
          onClick={() => void finish(() => exchange.importAsNew(request, t('pasted')))}
        >
          {t('openNew')}
        </Button>
      )}
      {hasOpenSource && (
        <Button
          look="primary"
          disabled={!isReady || answer.changedCount + answer.conflictCount === 0}
          onClick={() => void finish(apply)}
        >
          {answer?.conflictCount ? t('mergeAndSettle') : t('apply', { count: answer?.changedCount ?? 0 })}
        </Button>
      )}
    </>
  );
  return (
    <Sheet title={t('importTitle')} footer={footer}>
      <SourceSection source={source} onChange={setSource} />
      <ImportOptions
        request={request}
        change={(part) => setRequest((now) => ({ ...now, ...part }))}
        detected={answer?.format}
        isBrat={isBrat}
      />
      {answer && (
        <Conflicts
          preview={answer}
          prefers={request.prefers}
          onPrefer={(prefers) => setRequest({ ...request, prefers })}
        />
      )}
      <TierRoles
        tiers={answer?.tiers}
        roles={request.roles}
        onChange={(roles) => setRequest((now) => ({ ...now, roles }))}
      />
      {answer?.tiers && <FirstSentence preview={answer} />}
      <Outcome preview={preview} isBusy={isBusy} />
      {answer && !answer.tiers && <FirstSentence preview={answer} />}
    </Sheet>
  );
}

function SourceSection(props: {
  source: Source;
  onChange: (source: Source, isFolder?: boolean) => void;
}): ReactNode {
  const { t } = useTranslation('exchange');
  const { source, onChange } = props;
  async function choose(kind: 'file' | 'folder'): Promise<void> {
    const [path] = await choosePaths({ kind, title: t('importTitle') });
    if (path !== undefined) onChange({ path }, kind === 'folder');
  }

  return (
    <Section title={t('source')}>
      <div className={styles.row}>
        <Button icon={FileText} onClick={() => void choose('file')}>
          {t('chooseFile')}
        </Button>
        <Button icon={FolderOpen} onClick={() => void choose('folder')}>
          {t('chooseFolder')}
        </Button>
      </div>
      {'path' in source ? (
        <div className={styles.row}>
          <strong className="clipped" title={source.path}>
            {fileNameOf(source.path)}
          </strong>
          <Spacer />
          <IconButton icon={X} label={t('pasteInstead')} onClick={() => onChange({ text: '' })} />
        </div>
      ) : (
        <textarea
          autoFocus
          className={styles.paste}
          wrap={source.text ? 'off' : 'soft'}
          spellCheck={false}
          aria-label={t('pasted')}
          placeholder={t('pasteHint')}
          value={source.text}
          onChange={(event) => onChange({ text: event.target.value })}
        />
      )}
    </Section>
  );
}
