import { Ear, Mic } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useChord } from '#renderer/shell/actions.js';
import { chordLabel } from '#renderer/shell/chords.js';
import { showPane } from '#renderer/shell/layout.js';
import { Button } from '#renderer/ui/controls.js';
import { startListening, toggleHandsFree } from './listening.js';
import { talkWhilePressed } from './push-to-talk.js';
import { useVoice, type VoiceState } from './state.js';
import styles from './voice.module.css';

const isHandsFree = ({ mode, phase }: VoiceState): boolean => mode === 'handsFree' && phase !== 'idle';

function useHint(title: string, actionId: string): string {
  const chord = useChord(actionId);
  return chord ? `${title} (${chordLabel(chord)})` : title;
}

export function LevelMeter({ level }: { level: number }): ReactNode {
  const { t } = useTranslation('voice');
  return (
    <span
      className={styles.meter}
      role="meter"
      aria-label={t('level')}
      aria-valuenow={Math.round(level * 100)}
    >
      <span style={{ transform: `scaleX(${level})` }} />
    </span>
  );
}

function LiveLevel(): ReactNode {
  return <LevelMeter level={useVoice(({ level }) => level)} />;
}

/** Held, it listens until it is let go. Clicked, it listens for one utterance. */
export function TalkButton({ look }: { look?: 'quiet' }): ReactNode {
  const { t } = useTranslation('voice');
  const phase = useVoice((state) => (state.isAsleep ? 'asleep' : state.phase));
  return (
    <Button
      icon={Mic}
      look={look}
      className={styles.talk}
      data-phase={phase}
      aria-pressed={phase !== 'idle'}
      title={useHint(t('holdToTalk'), 'voice.talk')}
      onPointerDown={(event) =>
        event.button === 0 && talkWhilePressed(event.nativeEvent, ['pointerup', 'pointercancel'])
      }
      onClick={(event) => event.detail === 0 && startListening('once')}
    >
      {t(`phase.${phase}`)}
      {phase !== 'idle' && <LiveLevel />}
    </Button>
  );
}

export function HandsFreeButton(): ReactNode {
  const { t } = useTranslation('voice');
  const title = useHint(t('handsFreeAction'), 'voice.handsFree');
  return (
    <Button icon={Ear} aria-pressed={useVoice(isHandsFree)} title={title} onClick={toggleHandsFree}>
      {t('handsFree')}
    </Button>
  );
}

/** In the status bar: the words so far or the last outcome, and the microphone. */
export function VoiceStatus(): ReactNode {
  const interim = useVoice((state) => state.interim);
  const last = useVoice(({ log }) => log[0]);
  const outcome = last && [last.heard && `“${last.heard}”`, last.text].filter(Boolean).join(' → ');
  return (
    <span className={styles.status} data-testid="voice-status">
      {(interim || outcome) && (
        <button
          type="button"
          className={`${styles.last} clipped`}
          data-outcome={interim ? 'interim' : last?.outcome}
          title={outcome}
          onClick={() => showPane('voice')}
        >
          {interim ? `${interim}…` : outcome}
        </button>
      )}
      <span className="screen-reader-only" aria-live="polite">
        {outcome}
      </span>
      <TalkButton look="quiet" />
    </span>
  );
}
