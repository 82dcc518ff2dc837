import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Verdict } from '#core/features/alignment';
import { lengthMs, type TimeSpan } from '#core/model';
import { t } from '#renderer/shell/i18n.js';
import { clockTime, forwards } from './state.js';
import styles from './strip.module.css';
import type { TierSentence, TierWord } from './tier-words.js';
import { placeIn } from './view.js';

/** Phones are left out where more than this is in sight for each pixel. */
const PHONE_MS_PER_PX = 12;
const TICK_PX = 90;
const TICKS_MS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 30_000];

export function percentOf({ confidence }: Pick<Verdict, 'confidence'>): string {
  return confidence === null
    ? t('alignment:unscored')
    : t('alignment:percent', { value: Math.round(100 * confidence) });
}

export function doubtsOf({ doubts }: Pick<Verdict, 'doubts'>): string {
  return doubts.map((doubt) => t(`alignment:doubts.${doubt}`)).join(', ');
}

export function describeWord({ text, span, verdict, corrected }: TierWord): string {
  const times = `${clockTime(span.beginMs)}–${clockTime(span.endMs)} (${Math.round(lengthMs(span))} ms)`;
  const judged = verdict
    ? [percentOf(verdict), doubtsOf(verdict), verdict.isAccepted && t('alignment:accepted')]
    : [];
  return [text, times, ...judged, corrected.length > 0 && t('alignment:corrected')]
    .filter(Boolean)
    .join(' · ');
}

export function Ruler({ view, widthPx }: { view: TimeSpan; widthPx: number }): ReactNode {
  const stepMs = TICKS_MS.find((ms) => (ms * widthPx) / lengthMs(view) >= TICK_PX) ?? 60_000;
  const first = Math.floor(view.beginMs / stepMs);
  const ticks = Array.from(
    { length: Math.ceil(view.endMs / stepMs) - first },
    (_, at) => (first + at) * stepMs,
  );
  return (
    <div className={styles.ruler} aria-hidden>
      {ticks.map((ms) => (
        <span key={ms} style={{ left: `${(100 * (ms - view.beginMs)) / lengthMs(view)}%` }}>
          {clockTime(ms, stepMs < 100 ? 2 : stepMs < 1000 ? 1 : 0)}
        </span>
      ))}
    </div>
  );
}

interface Props {
  readonly view: TimeSpan;
  readonly widthPx: number;
  /** The current one last, so that it lies on top where speakers overlap. */
  readonly sentences: readonly TierSentence[];
  readonly selected: TierWord | undefined;
  readonly onWord: (key: number, word: TierWord) => void;
  readonly onPhone: (span: TimeSpan) => void;
}

export function Tiers({ view, widthPx, sentences, selected, onWord, onPhone }: Props): ReactNode {
  useTranslation('alignment');
  const isInSight = (span: TimeSpan): boolean => span.endMs >= view.beginMs && span.beginMs <= view.endMs;
  const showsPhones = lengthMs(view) / widthPx <= PHONE_MS_PER_PX;
  const currentKey = sentences.at(-1)?.key;

  const renderWord = (key: number, word: TierWord): ReactNode => {
    const { confidence = null, doubts = [], isAccepted = false } = word.verdict ?? {};
    const isDoubted = doubts.length > 0 && !isAccepted;
    return (
      <div
        key={`${key} ${word.id}`}
        className={styles.word}
        style={placeIn(view, forwards(word.span))}
        title={describeWord(word)}
        data-word={key === currentKey ? word.id : undefined}
        data-selected={word === selected || undefined}
        data-doubt={isDoubted ? (lengthMs(word.span) < 0 ? 'error' : 'warning') : undefined}
        onClick={() => onWord(key, word)}
      >
        <bdi>{word.text}</bdi>
        {confidence !== null && <i style={{ width: `${100 * confidence}%` }} />}
      </div>
    );
  };

  return (
    <>
      <div className={styles.words}>
        {sentences.flatMap(({ key, words }) =>
          words.filter(({ span }) => isInSight(forwards(span))).map((word) => renderWord(key, word)),
        )}
      </div>
      <div className={styles.phones} data-testid="phone-tier">
        {(showsPhones ? sentences : []).flatMap(({ key, phones }) =>
          phones.map(
            (phone, at) =>
              isInSight(phone) && (
                <div
                  key={`${key} ${at}`}
                  style={placeIn(view, phone)}
                  title={phone.text}
                  onClick={() => onPhone(phone)}
                >
                  <span>{phone.text}</span>
                </div>
              ),
          ),
        )}
      </div>
    </>
  );
}
