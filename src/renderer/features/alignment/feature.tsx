import { AudioWaveform, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MEDIA_FOLDER } from '#core/features/alignment';
import type { Feature } from '#renderer/shell/feature.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { IconButton, ProgressBar, Section } from '#renderer/ui/controls.js';
import { ActionButton } from './ActionButton.js';
import { ACTIONS } from './actions.js';
import styles from './alignment.module.css';
import { AudioPane } from './AudioPane.js';
import { stop } from './player.js';
import { useReview } from './review.js';
import { audio, useAudio } from './state.js';

function TaskProgress(): ReactNode {
  const { t } = useTranslation('alignment');
  const progress = useAudio((state) => state.progress);
  if (!progress) return null;
  return (
    <span className={styles.offers} data-testid="audio-progress">
      {t(progress.task)}
      <ProgressBar label={t(progress.task)} fraction={progress.fraction} />
      <ActionButton name="cancel" icon={X} />
    </span>
  );
}

function MediaFolderSetting(): ReactNode {
  const { t } = useTranslation('alignment');
  const folder = useSetting(MEDIA_FOLDER);
  return (
    <Section title={t('mediaFolder')}>
      <div className={styles.offers}>
        <span className={styles.path}>{folder || t('noMediaFolder')}</span>
        {folder && (
          <IconButton label={t('forgetFolder')} icon={X} onClick={() => setSetting(MEDIA_FOLDER, '')} />
        )}
        <ActionButton name="mediaFolder" text={t('choose')} />
      </div>
    </Section>
  );
}

const feature: Feature = {
  panes: [{ id: 'audio', title: 'alignment:title', icon: AudioWaveform, order: 50, component: AudioPane }],
  actions: ACTIONS,
  statusItems: [{ order: 25, component: TaskProgress }],
  settingsSections: [{ order: 50, component: MediaFolderSetting }],
  start: () => {
    audio.on('changed', () => useAudio.setState(({ stamp }) => ({ stamp: stamp + 1 })));
    audio.on('progress', (progress) => useAudio.setState({ progress }));
    useWorkspace.subscribe((now, before) => {
      if (now.view?.key !== before.view?.key) stop();
      if (now.documentId !== before.documentId) useReview.setState({ item: null, index: 0 });
    });
  },
};

export default feature;
