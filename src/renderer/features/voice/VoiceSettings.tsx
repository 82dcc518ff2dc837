import { Plus, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Message } from '#core/common';
import { SPEECH_LANGUAGES } from '#core/features/speech';
import {
  faultOfPhrase,
  faultOfPronunciation,
  SENSITIVITIES,
  VOICE_LANGUAGE,
  VOICE_SENSITIVITY,
  VOICE_WORDINGS,
} from '#core/features/voice';
import { translate } from '#renderer/shell/i18n.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Field, IconButton, Section, Select } from '#renderer/ui/controls.js';
import { MicrophoneTest } from './MicrophoneTest.js';
import styles from './voice.module.css';

type Pair = readonly [string, string];

export function VoiceSettings(): ReactNode {
  const { t } = useTranslation('voice');
  const language = useSetting(VOICE_LANGUAGE);
  const wordings = useSetting(VOICE_WORDINGS);
  const phrase = ([say, means]: Pair): { say: string; means: string } => ({ say, means });
  const pronunciation = ([word, sounds]: Pair): { word: string; sounds: string } => ({ word, sounds });
  return (
    <>
      <Section title={t('title')}>
        <Field label={t('language')}>
          <Select
            value={language}
            options={SPEECH_LANGUAGES.map((value) => ({ value, label: t(`languages.${value}`) }))}
            onChange={(value) => setSetting(VOICE_LANGUAGE, value)}
          />
        </Field>
        <Field label={t('sensitivity')}>
          <Select
            value={useSetting(VOICE_SENSITIVITY)}
            options={SENSITIVITIES.map((value) => ({ value, label: t(`sensitivities.${value}`) }))}
            onChange={(value) => setSetting(VOICE_SENSITIVITY, value)}
          />
        </Field>
        <MicrophoneTest />
      </Section>
      <PairList
        name="phrases"
        pairs={wordings.phrases.map(({ say, means }) => [say, means])}
        faultOf={(pair) => faultOfPhrase(phrase(pair))}
        onChange={(pairs) => setSetting(VOICE_WORDINGS, { ...wordings, phrases: pairs.map(phrase) })}
      />
      <PairList
        name="pronunciations"
        pairs={wordings.pronunciations.map(({ word, sounds }) => [word, sounds])}
        faultOf={(pair) => faultOfPronunciation(pronunciation(pair), language)}
        onChange={(pairs) =>
          setSetting(VOICE_WORDINGS, { ...wordings, pronunciations: pairs.map(pronunciation) })
        }
      />
    </>
  );
}

interface PairListProps {
  readonly name: 'phrases' | 'pronunciations';
  readonly pairs: readonly Pair[];
  readonly faultOf: (pair: Pair) => Message | undefined;
  readonly onChange: (pairs: readonly Pair[]) => void;
}

function PairList({ name, pairs, faultOf, onChange }: PairListProps): ReactNode {
  const { t } = useTranslation('voice');
  const [draft, setDraft] = useState<Pair>(['', '']);
  const [fault, setFault] = useState<Message>();
  const add = (event: FormEvent): void => {
    event.preventDefault();
    const pair: Pair = [draft[0].trim(), draft[1].trim()];
    const found = faultOf(pair);
    setFault(found);
    if (found) return;
    onChange([...pairs, pair]);
    setDraft(['', '']);
  };
  const input = (side: 0 | 1): ReactNode => (
    <input
      aria-label={t(`${name}.${side === 0 ? 'first' : 'second'}`)}
      placeholder={t(`${name}.${side === 0 ? 'first' : 'second'}`)}
      aria-invalid={fault !== undefined}
      spellCheck={false}
      value={draft[side]}
      onChange={({ target: { value } }) => setDraft(side === 0 ? [value, draft[1]] : [draft[0], value])}
    />
  );
  return (
    <Section title={t(`${name}.title`)}>
      <p className="muted">{t(`${name}.hint`)}</p>
      {pairs.map((pair, place) => (
        <div key={place} className={styles.pair}>
          <span>{pair[0]}</span>
          <code>{pair[1]}</code>
          <IconButton
            icon={X}
            label={t('remove', { name: pair[0] })}
            onClick={() => onChange(pairs.toSpliced(place, 1))}
          />
          <Fault fault={faultOf(pair)} />
        </div>
      ))}
      <form className={styles.pair} onSubmit={add}>
        {input(0)}
        {input(1)}
        <IconButton icon={Plus} type="submit" label={t(`${name}.add`)} />
        <Fault fault={fault} />
      </form>
    </Section>
  );
}

function Fault({ fault }: { fault: Message | undefined }): ReactNode {
  return (
    fault && (
      <p className={styles.fault} role="alert">
        {translate(fault)}
      </p>
    )
  );
}
