import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { type AlignmentRecord, MEDIA_FOLDER } from '#core/features/alignment';
import { type Sentence, soundUrlOf } from '#core/model';
import type { RecordingView } from '#main/features/alignment/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { useSetting } from '#renderer/shell/settings.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, EmptyState } from '#renderer/ui/controls.js';
import { ActionButton } from './ActionButton.js';
import styles from './alignment.module.css';
import { AudioToolbar } from './AudioToolbar.js';
import { stop } from './player.js';
import { Pronunciations } from './Pronunciations.js';
import { QueueList } from './QueueList.js';
import { audio, useAudio, useRecord, useStamp } from './state.js';
import { Strip } from './Strip.js';

function NoRecording({ recording }: { recording: RecordingView | undefined }): ReactNode {
  const { t } = useTranslation('alignment');
  if (!recording || recording.state === 'ready') return <EmptyState text={t('loading')} />;
  const text =
    recording.state === 'unreadable'
      ? translate(recording.cause)
      : t(`recording.${recording.state}`, { ...recording });
  return (
    <EmptyState text={text}>
      <div className={styles.offers}>
        <ActionButton name="attach" text={t('actions.attach')} look="primary" />
        <ActionButton name="mediaFolder" text={t('actions.mediaFolder')} />
        {recording.state === 'remote' && <ActionButton name="download" text={t('download')} />}
      </div>
    </EmptyState>
  );
}

function Remarks({
  record,
  recording,
}: {
  record: AlignmentRecord;
  recording: RecordingView | undefined;
}): ReactNode {
  const { t } = useTranslation('alignment');
  const remarks = [
    ...(recording?.state === 'ready' ? recording.notes.map(translate) : []),
    ...(record.failure ? [t('notAligned', { cause: translate(record.failure) })] : []),
    ...(record.approximateWith ? [t(`approximate.${record.approximateWith}`)] : []),
  ];
  return remarks.length > 0 && <p className={styles.remarks}>{remarks.join(' ')}</p>;
}

function Side({ documentId, sentenceKey }: { documentId: number; sentenceKey: number }): ReactNode {
  const { t } = useTranslation('alignment');
  const side = useAudio((state) => state.side);
  const { revision, sentenceCount } = useWorkspace(currentDocument) ?? {};
  const queue = useQuery(() => audio.queue(documentId), [documentId, revision, sentenceCount, useStamp()]);
  return (
    <div className={styles.side}>
      <div className={styles.switch}>
        {(['queue', 'pronunciations'] as const).map((each) => (
          <Button
            key={each}
            look="quiet"
            data-side={each}
            aria-pressed={side === each}
            onClick={() => useAudio.setState({ side: each })}
          >
            {each === 'queue' ? t('toReview', { total: queue?.openCount ?? 0 }) : t('pronunciations')}
          </Button>
        ))}
      </div>
      {side === 'queue' ? (
        queue && <QueueList queue={queue} />
      ) : (
        <Pronunciations {...{ documentId, sentenceKey }} />
      )}
    </div>
  );
}

function Desk({
  documentId,
  sentenceKey,
  sentence,
}: {
  documentId: number;
  sentenceKey: number;
  sentence: Sentence;
}): ReactNode {
  const record = useRecord(sentenceKey);
  const soundUrl = soundUrlOf(sentence);
  const answer = useQuery(
    async () => ({ soundUrl, recording: await audio.recording(sentenceKey) }),
    [sentenceKey, soundUrl, useStamp(), useSetting(MEDIA_FOLDER)],
  );
  // While another recording is being decoded, the last one must not show under this sentence.
  const recording = answer && answer.soundUrl === soundUrl ? answer.recording : undefined;
  const ready = recording?.state === 'ready' ? recording : undefined;
  useEffect(() => stop, []);
  return (
    <div className={styles.pane}>
      <AudioToolbar documentId={documentId} recording={ready} />
      <Remarks record={record} recording={recording} />
      <div className={styles.body}>
        <Strip {...{ sentenceKey, sentence, record }} recording={ready}>
          <NoRecording recording={recording} />
        </Strip>
        <Side {...{ documentId, sentenceKey }} />
      </div>
    </div>
  );
}

export function AudioPane(): ReactNode {
  const { t } = useTranslation('alignment');
  const [view, sentence] = [useWorkspace((state) => state.view), useWorkspace((state) => state.sentence)];
  if (!view || !sentence) return <EmptyState text={t('noSentence')} />;
  return (
    <Desk key={view.documentId} documentId={view.documentId} sentenceKey={view.key} sentence={sentence} />
  );
}
