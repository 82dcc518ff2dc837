import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { PassageSentence } from '#main/features/layers/contract.js';
import { useMarking } from '#renderer/features/tree/index.js';
import { runAction } from '#renderer/shell/actions.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, IconButton } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { layers } from './api.js';
import styles from './layers.module.css';
import { hueStyle, RunningSentence } from './RunningSentence.js';

function paragraphsOf(sentences: readonly PassageSentence[]): PassageSentence[][] {
  const paragraphs: PassageSentence[][] = [];
  const hasParagraphs = sentences.some(({ startsParagraph }) => startsParagraph);
  for (const sentence of sentences) {
    if (sentence.startsParagraph || !hasParagraphs || paragraphs.length === 0) paragraphs.push([]);
    paragraphs.at(-1)?.push(sentence);
  }
  return paragraphs;
}

/** The running text of the current sentence's document, with its mentions. */
export function DocumentSheet(): ReactNode {
  const { t } = useTranslation('layers');
  const key = useWorkspace(({ view }) => view?.key);
  const document = useWorkspace(currentDocument);
  const chosen = useMarking(({ marking }) => marking?.span?.entity);
  const passage = useQuery(
    () => (key === undefined ? undefined : layers.passage(key)),
    [key, document?.revision, document?.sentenceCount],
  );
  const text = useRef<HTMLDivElement>(null);
  const sentences = passage?.sentences ?? [];
  const [first, last] = [sentences[0]?.index ?? 0, sentences.at(-1)?.index ?? 0];
  useEffect(() => {
    text.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [key, first, last]);

  const entity = passage?.entities.find(({ id }) => id === chosen);
  const chains = new Set(passage?.entities.flatMap(({ id, places }) => (places.length > 1 ? id : [])));
  const more = (label: string, index: number): ReactNode => (
    <Button onClick={() => void (document && goToIndex(document.id, index))}>{label}</Button>
  );
  const footer = (
    <div className={styles.footer} role="status" onMouseDown={(event) => event.preventDefault()}>
      {entity ? (
        <>
          <b data-tone="chosen" style={hueStyle(entity.hue)}>
            {entity.id}
          </b>
          <bdi className="clipped">{entity.name}</bdi>
          <span className="muted">
            {[entity.type, t('mentions', { count: entity.places.length })].filter(Boolean).join(' · ')}
          </span>
          <IconButton
            icon={ChevronUp}
            label={t('action.previous')}
            onClick={() => void runAction('layers.previous')}
          />
          <IconButton
            icon={ChevronDown}
            label={t('action.next')}
            onClick={() => void runAction('layers.next')}
          />
        </>
      ) : (
        <p className="muted">{passage && t(passage.entities.length > 0 ? 'sheet.choose' : 'sheet.none')}</p>
      )}
    </div>
  );

  return (
    <Sheet
      title={passage?.title ? t('sheet.named', { name: passage.title }) : t('sheet.title')}
      footer={footer}
    >
      <div ref={text} className={styles.text} data-testid="running-text">
        {passage?.hasEarlier && more(t('sheet.earlier'), first - 1)}
        {paragraphsOf(sentences).map((paragraph) => (
          <p key={paragraph[0]?.key} dir={paragraph[0]?.direction}>
            {paragraph.map((sentence) => (
              <RunningSentence
                key={sentence.key}
                sentence={sentence}
                singletons={sentence.spans.flatMap((span) =>
                  span.entity && !chains.has(span.entity) ? span.entity : [],
                )}
                isCurrent={sentence.key === key}
                entity={sentence.spans.some((span) => span.entity === chosen) ? chosen : undefined}
              />
            ))}
          </p>
        ))}
        {passage?.hasLater && more(t('sheet.later'), last + 1)}
      </div>
    </Sheet>
  );
}
