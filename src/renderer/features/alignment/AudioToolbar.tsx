import { Ellipsis, Maximize2, Play, Repeat, Square, UnfoldHorizontal, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SPEECH_LANGUAGES } from '#core/features/speech';
import type { ReadyRecording } from '#main/features/alignment/contract.js';
import { runAction } from '#renderer/shell/actions.js';
import { succeeds } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { IconButton, Select, Toolbar } from '#renderer/ui/controls.js';
import { Menu } from '#renderer/ui/Menu.js';
import { ActionButton } from './ActionButton.js';
import { MORE } from './actions.js';
import styles from './alignment.module.css';
import { audio, clockTime, useAudio, useStamp } from './state.js';

const LANGUAGES = [false, true].flatMap((isApproximate) =>
  SPEECH_LANGUAGES.map((model) => ({
    model,
    isApproximate,
    value: isApproximate ? `other-${model}` : model,
  })),
);

function LanguageSelect({ documentId }: { documentId: number }): ReactNode {
  const { t } = useTranslation('alignment');
  const now = useQuery(() => audio.language(documentId), [documentId, useStamp()]);
  const chosen = LANGUAGES.find(
    ({ model, isApproximate }) => model === now?.model && isApproximate === now.isApproximate,
  );
  return (
    <Select
      className={styles.language}
      aria-label={t('language')}
      value={chosen?.value ?? 'en'}
      options={LANGUAGES.map(({ value }) => ({ value, label: t(`languages.${value}`) }))}
      onChange={(value) => {
        const language = LANGUAGES.find((each) => each.value === value);
        if (language) void succeeds(audio.setLanguage(documentId, language.model, language.isApproximate));
      }}
    />
  );
}

function MoreMenu(): ReactNode {
  const { t } = useTranslation('alignment');
  const [at, setAt] = useState<{ x: number; y: number } | null>(null);
  const groups = [[{ id: 'audio.alignRange', title: 'alignment:actions.alignRange' }], ...MORE];
  return (
    <>
      <IconButton
        label={t('more')}
        icon={Ellipsis}
        aria-haspopup="menu"
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          setAt({ x: left, y: bottom });
        }}
      />
      {at && (
        <Menu
          label={t('more')}
          at={at}
          groups={groups.map((group) => group.map(({ id, title }) => ({ id, label: t(title) })))}
          onChoose={(id) => void runAction(id)}
          onClose={() => setAt(null)}
        />
      )}
    </>
  );
}

export function AudioToolbar({
  documentId,
  recording,
}: {
  documentId: number;
  recording?: ReadyRecording;
}): ReactNode {
  const { t } = useTranslation('alignment');
  const isPlaying = useAudio(({ playheadMs }) => playheadMs !== null);
  const [isLooping, speed] = [useAudio((state) => state.isLooping), useAudio((state) => state.speed)];
  const isBusy = useAudio(({ progress }) => progress !== null);
  return (
    <Toolbar>
      <div className={styles.group}>
        <ActionButton name="playOrStop" icon={isPlaying ? Square : Play} disabled={!recording} />
        <ActionButton name="playContext" icon={UnfoldHorizontal} disabled={!recording} />
        <ActionButton name="loop" icon={Repeat} aria-pressed={isLooping} />
        <ActionButton name="speed" text={t('speed', { speed })} look="quiet" />
        <ActionButton name="zoomOut" icon={ZoomOut} />
        <ActionButton name="zoomIn" icon={ZoomIn} />
        <ActionButton name="zoomSentence" icon={Maximize2} />
      </div>
      <span className={styles.name}>
        {recording && `${recording.name} · ${clockTime(recording.durationMs, 0)}`}
      </span>
      <LanguageSelect documentId={documentId} />
      <ActionButton name="alignSentence" text={t('align')} disabled={isBusy || !recording} />
      <ActionButton name="alignDocument" text={t('alignAll')} disabled={isBusy || !recording} />
      <MoreMenu />
    </Toolbar>
  );
}
