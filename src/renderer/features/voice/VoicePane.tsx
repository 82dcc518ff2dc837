import {
  Ban,
  Check,
  CircleAlert,
  CircleHelp,
  EarOff,
  type LucideIcon,
  Mic,
  Settings2,
  Undo2,
  X,
} from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { readTyped } from '#core/features/voice';
import { runAction, useChord } from '#renderer/shell/actions.js';
import { chordLabel } from '#renderer/shell/chords.js';
import { showError } from '#renderer/shell/notices.js';
import { run } from '#renderer/shell/run.js';
import { Button, EmptyState, ICON_PX, IconButton, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { HandsFreeButton, TalkButton } from './Controls.js';
import { answers, describeQuestion, respond } from './conversation.js';
import { type Entry, type Question, useVoice } from './state.js';
import styles from './voice.module.css';

const ICONS: Readonly<Record<Entry['outcome'], LucideIcon>> = {
  done: Check,
  asked: CircleHelp,
  cancelled: X,
  refused: Ban,
  unrecognised: EarOff,
  error: CircleAlert,
};

export function VoicePane(): ReactNode {
  const { t } = useTranslation('voice');
  const log = useVoice((state) => state.log);
  const question = useVoice((state) => state.question);
  const key = chordLabel(useChord('voice.talk') ?? t('phase.idle'));
  return (
    <div className={styles.pane}>
      <Toolbar>
        <TalkButton />
        <HandsFreeButton />
        <TypedWords />
        <Button icon={CircleHelp} look="quiet" onClick={() => void runAction('voice.help')}>
          {t('help')}
        </Button>
        <IconButton icon={Settings2} label={t('settings')} onClick={() => void runAction('voice.settings')} />
      </Toolbar>
      {question && <QuestionBar question={question} />}
      {log.length === 0 ? (
        <EmptyState icon={Mic} text={t('empty', { key })} />
      ) : (
        <ol className={styles.log} aria-label={t('log')} tabIndex={0}>
          {log.map((entry) => (
            <LogRow key={entry.id} entry={entry} />
          ))}
        </ol>
      )}
    </div>
  );
}

function TypedWords(): ReactNode {
  const { t } = useTranslation('voice');
  const [text, setText] = useState('');
  const interim = useVoice((state) => state.interim);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (text.trim() !== '') respond({ said: readTyped(text), manner: 'typed' }).catch(showError);
    setText('');
  };
  return (
    <form className={styles.typed} onSubmit={submit}>
      <input
        data-autofocus
        aria-label={t('typed')}
        placeholder={interim ? `${interim}…` : t('typed')}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </form>
  );
}

function QuestionBar({ question }: { question: Question }): ReactNode {
  const { t } = useTranslation('voice');
  return (
    <div className={styles.question} role="group" aria-label={t('question.title')}>
      <strong>{describeQuestion(question)}</strong>
      <span>{t(question.kind === 'choose' ? 'question.sayNumber' : 'question.sayYes')}</span>
      <Spacer />
      {question.kind === 'choose' ? (
        question.ids.map((id) => (
          <Button key={id} onClick={() => answers.choose(id)}>
            {t('question.word', { id })}
          </Button>
        ))
      ) : (
        <Button look="primary" onClick={answers.confirm}>
          {t('question.yes')}
        </Button>
      )}
      <Button onClick={answers.cancel}>{t('question.no')}</Button>
    </div>
  );
}

function LogRow({ entry: { id, atMs, heard, outcome, text } }: { entry: Entry }): ReactNode {
  const { t, i18n } = useTranslation('voice');
  const isUndoable = useVoice(({ undoableId }) => undoableId === id);
  const Icon = ICONS[outcome];
  return (
    <li className={styles.entry} data-outcome={outcome}>
      <Icon size={ICON_PX} role="img" aria-label={t(`outcome.${outcome}`)} />
      {heard && <q dir="auto">{heard}</q>}
      {outcome === 'done' ? <code>{text}</code> : <span>{text}</span>}
      <Spacer />
      {isUndoable && (
        <Button icon={Undo2} look="quiet" onClick={() => void run('undo')}>
          {t('undo')}
        </Button>
      )}
      <time>{new Date(atMs).toLocaleTimeString(i18n.language)}</time>
    </li>
  );
}
