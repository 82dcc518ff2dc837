import { Circle, CircleDot, CircleSlash } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { readSentence, writeSentence } from '#core/conllu';
import { chooseReading, otherReadings, type Reading, readingsOf } from '#core/formats';
import { t } from '#renderer/shell/i18n.js';
import { type Mark, setMarks } from '#renderer/shell/marks.js';
import { replaceText } from '#renderer/shell/run.js';
import { select, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { ICON_PX, Section } from '#renderer/ui/controls.js';
import styles from './exchange.module.css';

function selectedReadings({ sentence, selection }: Pick<Workspace, 'sentence' | 'selection'>): Reading[] {
  const readings = sentence && selection !== null ? readingsOf(sentence, selection) : [];
  return readings.some(({ isShown }) => !isShown) ? readings : [];
}

export function hasReadings(workspace: Workspace): boolean {
  return selectedReadings(workspace).length > 0;
}

/** Marks on the tree the words that still have several readings. */
export function markAmbiguousWords({ view, sentence }: Workspace): void {
  if (!view || !sentence) return;
  const marks = sentence.tokens.flatMap((token): Mark[] => {
    const count = 1 + otherReadings(token).filter(({ isRemoved }) => !isRemoved).length;
    const text = count > 1 && t('exchange:ambiguous', { count });
    return text ? [{ id: token.id, part: 'word', tone: 'question', text }] : [];
  });
  setMarks('readings', view.key, marks);
}

async function choose(number: number): Promise<void> {
  const { view, sentence: shown, selection } = useWorkspace.getState();
  if (!view || selection === null) return;
  const sentence = readSentence(view.text, shown?.columns);
  const word = chooseReading(sentence, selection, number);
  const text = writeSentence(sentence);
  if (!word || text === view.text) return;
  const isDone = await replaceText(t('exchange:chooseReading', { number, form: word.form }), view, text);
  if (isDone && useWorkspace.getState().view?.key === view.key) select(word.id);
}

/** Chooses the reading after the one that the selected word shows. */
export function chooseNextReading(): Promise<void> {
  const readings = selectedReadings(useWorkspace.getState());
  const next = readings[(readings.findIndex(({ isShown }) => isShown) + 1) % readings.length];
  return next ? choose(next.number) : Promise.resolve();
}

/** The CG3 readings of the selected word, where it has more than the one that it shows. */
export function ReadingsSection(): ReactNode {
  const { t } = useTranslation('exchange');
  const sentence = useWorkspace((workspace) => workspace.sentence);
  const selection = useWorkspace((workspace) => workspace.selection);
  const readings = selectedReadings({ sentence, selection });
  if (readings.length === 0) return null;
  const count = readings.filter(({ isRemoved }) => !isRemoved).length;

  return (
    <Section title={t('readings')} aside={<span className="muted">{t('left', { count })}</span>}>
      <div className={styles.readings}>
        {readings.map(({ number, parts, isShown, isRemoved }) => {
          const Icon = isShown ? CircleDot : isRemoved ? CircleSlash : Circle;
          return (
            <button
              key={number}
              type="button"
              className={styles.reading}
              aria-pressed={isShown}
              data-removed={isRemoved}
              title={t(isRemoved ? 'restoreReading' : 'keepReading')}
              onClick={() => void choose(number)}
            >
              <Icon size={ICON_PX} aria-hidden />
              <span dir="ltr">{parts.join('\n  + ')}</span>
            </button>
          );
        })}
      </div>
    </Section>
  );
}
