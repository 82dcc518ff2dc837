import { ArrowRight, Check, ScanSearch } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { formatCommands } from '#core/commands';
import { acceptingCommands } from '#core/features/suggestions';
import type { PlacedError } from '#main/features/suggestions/contract.js';
import type { DocumentSummary } from '#main/workbench/protocol.js';
import { runAction } from '#renderer/shell/actions.js';
import { clearMarks, setMarks } from '#renderer/shell/marks.js';
import { succeeds } from '#renderer/shell/notices.js';
import { runOn } from '#renderer/shell/run.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { goToKey } from '#renderer/shell/workspace.js';
import { Button, EmptyState, Spacer, Toolbar } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import { Confidence } from './Confidence.js';
import { suggestionsApi, useSuggestions } from './current.js';
import styles from './suggestions.module.css';

const ROW_HEIGHT_PX = 26;
const MARKS = 'likely-errors';

function correction({ word, field, suggested }: PlacedError): string {
  return formatCommands(acceptingCommands([{ wordId: String(word), field, value: suggested }]));
}

/** Finished annotation that a model trained on the other sentences disputes, surest first. */
export function LikelyErrors({ document }: { document: DocumentSummary }): ReactNode {
  const { t } = useTranslation('suggestions');
  const revision = useSuggestions((state) => state.revision);
  const isBusy = useSuggestions(({ progress }) => progress !== null);
  const errors = useQuery(
    () => suggestionsApi.likelyErrors(document.id),
    [document.id, document.revision, revision],
  );
  const [place, setPlace] = useState(-1);
  const active = errors?.[place];
  const { key, word, field } = active ?? {};

  // When one is settled the next takes its place in the list, and so is shown in its turn.
  useEffect(() => {
    if (key === undefined) return;
    void goToKey(key, String(word));
    setMarks(MARKS, key, [
      { id: String(word), part: field === 'head' || field === 'deprel' ? 'arc' : 'word', tone: 'question' },
    ]);
    return () => clearMarks(MARKS);
  }, [key, word, field]);

  return (
    <section className={panes.half} aria-label={t('likelyErrors')}>
      <Toolbar>
        <h2 className="clipped">{t('likelyErrors')}</h2>
        {errors && <span className="muted">{errors.length}</span>}
        <Spacer />
        <Button
          icon={ScanSearch}
          disabled={isBusy}
          onClick={() => void runAction('suggestions.findLikelyErrors')}
        >
          {t('findShort')}
        </Button>
      </Toolbar>
      {errors?.length ? (
        <>
          <VirtualList
            label={t('likelyErrors')}
            count={errors.length}
            rowHeightPx={ROW_HEIGHT_PX}
            activeIndex={active ? place : -1}
            onActivate={setPlace}
            renderRow={(index) => errors[index] && <Row error={errors[index]} />}
          />
          <div className={styles.footer}>
            <Button
              look="quiet"
              disabled={!active}
              onClick={() => active && void runOn(active.key, correction(active))}
            >
              {t('correct')}
            </Button>
            <Button
              look="quiet"
              disabled={!active}
              onClick={() => active && void succeeds(suggestionsApi.uphold(document.id, active))}
            >
              {t('uphold')}
            </Button>
          </div>
        </>
      ) : (
        <EmptyState icon={errors ? Check : ScanSearch} text={errors ? t('noErrors') : t('errorsText')} />
      )}
    </section>
  );
}

function Row({
  error: { index, forms, word, field, annotated, suggested, confidence },
}: {
  error: PlacedError;
}): ReactNode {
  const { t } = useTranslation('suggestions');
  const shown = (value: string): string =>
    field === 'head' ? `${value} ${forms[Number(value) - 1] ?? ''}` : value;
  return (
    <div className={styles.error}>
      <span className="muted">{index + 1}</span>
      <bdi className="clipped">{forms[word - 1]}</bdi>
      <span className="clipped">
        <span className="muted">{field.toUpperCase()}</span> <bdi>{shown(annotated)}</bdi>{' '}
        <ArrowRight size={11} role="img" aria-label={t('ratherThan')} /> <bdi>{shown(suggested)}</bdi>
      </span>
      <Confidence value={confidence} />
    </div>
  );
}
