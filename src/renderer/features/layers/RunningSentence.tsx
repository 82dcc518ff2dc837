import { type CSSProperties, Fragment, memo, type ReactNode } from 'react';
import type { ShownSpan } from '#core/layout';
import type { PassageSentence } from '#main/features/layers/contract.js';
import styles from './layers.module.css';
import { goToWords } from './navigation.js';

interface Props {
  readonly sentence: PassageSentence;
  /** Those of its entities that have no other mention. */
  readonly singletons: readonly string[];
  readonly isCurrent: boolean;
  /** The entity whose mentions stand out. */
  readonly entity: string | undefined;
}

export function hueStyle(hue: number): CSSProperties {
  return { '--ink': `var(--span-${hue})` } as CSSProperties;
}

/** A sentence of the running text. Mentions may cross, so they are brackets among the words and not elements round them. */
function Sentence({ sentence, singletons, isCurrent, entity }: Props): ReactNode {
  const { key, pieces, spans } = sentence;
  const innerFirst = spans
    .filter(({ layer }) => layer === 'mentions')
    .sort((a, b) => a.ids.length - b.ids.length);
  const over = pieces.map(({ ids }) =>
    innerFirst.filter((mention) => ids.some((id) => mention.ids.includes(id))),
  );
  const toneOf = (mention: ShownSpan): string =>
    mention.entity === entity ? 'chosen' : singletons.includes(mention.entity ?? '') ? 'single' : 'chain';
  const look = (mention: ShownSpan | undefined): object | undefined =>
    mention && { 'data-tone': toneOf(mention), style: hueStyle(mention.hue) };
  const showing = (held: readonly ShownSpan[]): ShownSpan | undefined =>
    held.find((mention) => toneOf(mention) === 'chosen') ??
    held.find((mention) => toneOf(mention) === 'chain');
  const bracket = (mention: ShownSpan, isClosing: boolean, place: number): ReactNode => (
    <span
      key={place}
      className={styles.bracket}
      title={mention.label}
      data-entity={isClosing ? mention.entity : undefined}
      onClick={() => void goToWords(key, mention.ids, mention)}
      {...look(mention)}
    >
      {isClosing ? ']' : '['}
      {isClosing && (
        <sub>
          <bdi>{mention.entity}</bdi>
        </sub>
      )}
    </span>
  );

  return (
    <span className={styles.sentence} aria-current={isCurrent || undefined}>
      {pieces.map(({ ids, text, spaceAfter }, place) => {
        const [before = [], here = [], after = []] = [over[place - 1], over[place], over[place + 1]];
        return (
          <Fragment key={place}>
            {here
              .filter((mention) => !before.includes(mention))
              .reverse()
              .map((mention, at) => bracket(mention, false, at))}
            <span
              title={here[0]?.label}
              onClick={() => void goToWords(key, ids, here[0])}
              {...look(showing(here))}
            >
              {text}
            </span>
            {here
              .filter((mention) => !after.includes(mention))
              .map((mention, at) => bracket(mention, true, at))}
            {spaceAfter && (
              <span {...look(showing(here.filter((mention) => after.includes(mention))))}> </span>
            )}
          </Fragment>
        );
      })}
    </span>
  );
}

/** The passage is fetched anew after every edit, and most of its sentences come back the same. */
export const RunningSentence = memo(Sentence, (a, b) => JSON.stringify(a) === JSON.stringify(b));
