import { ArrowUp, File, Folder } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { FolderListing } from '#main/browser/contract.js';
import type { PathRequest } from '#main/workbench/protocol.js';
import { closeSheet } from '#renderer/shell/layout.js';
import { describeError } from '#renderer/shell/notices.js';
import { Button, ICON_PX, IconButton, Select, Toolbar } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { chooser } from './chooser-api.js';
import styles from './files.module.css';

interface Props {
  readonly request: PathRequest;
  readonly onChoose: (paths: string[]) => void;
}

/** The browser host's file dialog. It shows the files of the machine that serves the page. */
export function FileChooser({
  request: { kind, title, extensions, startFolder, name: firstName },
  onChoose,
}: Props): ReactNode {
  const { t } = useTranslation('files');
  const [listing, setListing] = useState<FolderListing>();
  const [name, setName] = useState(firstName ?? '');
  const [problem, setProblem] = useState<{ text: string; replacing?: string }>();
  const report = (error: unknown): void => setProblem({ text: describeError(error) });

  // A name may be entered before the folder that it is in has been listed.
  const firstListing = useRef<Promise<FolderListing>>(undefined);
  useEffect(() => {
    firstListing.current = chooser.list(startFolder ?? null).catch(() => chooser.list(null));
    firstListing.current.then(setListing, report);
  }, [startFolder]);

  const enter = async (folder: string): Promise<void> => {
    setListing(await chooser.list(folder));
    setProblem(undefined);
    if (kind !== 'save') setName('');
  };
  const submit = async (chosenName: string): Promise<void> => {
    const { folder = '' } = listing ?? (await firstListing.current) ?? {};
    const { path, exists, isFolder } = await chooser.inspect(folder, chosenName);
    if (isFolder && kind !== 'folder') return enter(path).then(() => setName(firstName ?? ''));
    if (kind === 'folder' && exists && !isFolder) return setProblem({ text: t('notAFolder', { path }) });
    if (kind.startsWith('file') && !exists) return setProblem({ text: t('notThere', { path }) });
    if (kind === 'save' && exists && problem?.replacing !== path) {
      return setProblem({ text: t('exists', { path }), replacing: path });
    }
    onChoose([await chooser.choose(path)]);
    closeSheet();
  };

  const isLikely = (file: string): boolean =>
    extensions?.some((end) => file.toLowerCase().endsWith(`.${end.toLowerCase()}`)) ?? true;
  const footer = (
    <>
      <input
        className={styles.chooserName}
        aria-label={t('fileName')}
        placeholder={t(kind === 'folder' ? 'folderHint' : 'fileName')}
        value={name}
        autoFocus
        spellCheck={false}
        onChange={(event) => setName(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && void submit(name).catch(report)}
      />
      <Button
        look="primary"
        disabled={!listing || (kind !== 'folder' && !name)}
        onClick={() => void submit(name).catch(report)}
      >
        {t(problem?.replacing ? 'replace' : kind === 'save' ? 'save' : 'choose')}
      </Button>
    </>
  );

  return (
    <Sheet title={title} footer={footer}>
      {listing && (
        <Toolbar>
          <IconButton
            icon={ArrowUp}
            label={t('up')}
            disabled={!listing.parent}
            onClick={() => void enter(listing.parent ?? '').catch(report)}
          />
          <Select
            className={styles.chooserName}
            aria-label={t('folder')}
            value={listing.folder}
            options={[...new Set([listing.folder, ...listing.places])].map((value) => ({
              value,
              label: value,
            }))}
            onChange={(folder) => void enter(folder).catch(report)}
          />
        </Toolbar>
      )}
      <ul className={styles.entries}>
        {listing?.entries
          .filter(({ isFolder }) => isFolder || kind !== 'folder')
          .map(({ name: own, path, isFolder }) => (
            <li key={path} className={styles.file}>
              <button
                type="button"
                className={`${styles.row} ${isFolder || isLikely(own) ? '' : 'muted'}`}
                aria-pressed={isFolder ? undefined : own === name}
                onClick={() => (isFolder ? void enter(path).catch(report) : setName(own))}
                onDoubleClick={() => !isFolder && void submit(own).catch(report)}
              >
                {isFolder ? <Folder size={ICON_PX} aria-hidden /> : <File size={ICON_PX} aria-hidden />}
                <span className="clipped">{own}</span>
              </button>
            </li>
          ))}
      </ul>
      {problem && (
        <p className={styles.problem} role="alert">
          {problem.text}
        </p>
      )}
    </Sheet>
  );
}
