import { Activity } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { meterLevel } from '#core/features/voice';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { Button, Field, Select } from '#renderer/ui/controls.js';
import { LevelMeter } from './Controls.js';
import { hangUp, tapMicrophone } from './line.js';
import { stopListening } from './listening.js';
import { faultOf, MICROPHONE, type MicrophoneFault } from './microphone.js';
import styles from './voice.module.css';

/** On the meter's scale. */
const LOUD_ENOUGH = 0.35;
const CLIPPING_SAMPLE = 0.99;

interface Reading {
  readonly level: number;
  readonly peak: number;
  readonly hasClipped: boolean;
  readonly fault?: MicrophoneFault;
}

const UNREAD: Reading = { level: 0, peak: 0, hasClipped: false };

function useReading(isTesting: boolean, deviceId: string): Reading {
  const [reading, setReading] = useState(UNREAD);
  useEffect(() => {
    if (!isTesting) return undefined;
    const fail = (fault: MicrophoneFault): void => setReading({ ...UNREAD, fault });
    const onSamples = (samples: Float32Array): void => {
      const level = meterLevel(samples);
      const clips = samples.some((sample) => Math.abs(sample) >= CLIPPING_SAMPLE);
      setReading(({ peak, hasClipped }) => ({
        level,
        peak: Math.max(peak, level),
        hasClipped: hasClipped || clips,
      }));
    };
    const { opened, release } = tapMicrophone({ onSamples, onLost: () => fail('noDevice') });
    opened.catch((error: unknown) => fail(faultOf(error)));
    return () => {
      release();
      hangUp();
      setReading(UNREAD);
    };
  }, [isTesting, deviceId]);
  return reading;
}

/** The choice of a microphone, and a meter to try it with. */
export function MicrophoneTest(): ReactNode {
  const { t } = useTranslation('voice');
  const [isTesting, setTesting] = useState(false);
  const deviceId = useSetting(MICROPHONE);
  const { level, peak, hasClipped, fault } = useReading(isTesting, deviceId);
  // Devices have names only once one has been allowed.
  const devices = useQuery(() => navigator.mediaDevices?.enumerateDevices(), [peak > 0]) ?? [];
  const options = devices
    .filter((device) => device.kind === 'audioinput' && device.label !== '' && device.deviceId !== 'default')
    .map((device) => ({ value: device.deviceId, label: device.label }));
  const choose = (id: string): void => {
    stopListening();
    setSetting(MICROPHONE, id);
  };
  const verdict = hasClipped ? 'loud' : peak >= LOUD_ENOUGH ? 'good' : 'speak';
  return (
    <>
      <Field label={t('microphone')}>
        <Select
          value={deviceId}
          options={[{ value: '', label: t('systemMicrophone') }, ...options]}
          onChange={choose}
        />
      </Field>
      <div className={styles.test}>
        <Button icon={Activity} aria-pressed={isTesting} onClick={() => setTesting(!isTesting)}>
          {t('test.start')}
        </Button>
        <LevelMeter level={level} />
      </div>
      <p className="muted" role="status">
        {isTesting && (fault ? t(`fault.${fault}`) : t(`test.${verdict}`))}
      </p>
    </>
  );
}
