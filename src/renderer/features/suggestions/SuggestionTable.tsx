import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { Suggestion } from '#core/features/suggestions';
import type { Sentence, Word } from '#core/model';
import { select, useWorkspace } from '#renderer/shell/workspace.js';
import { IconButton } from '#renderer/ui/controls.js';
import { Confidence } from './Confidence.js';
import { acceptField, acceptWord } from './operations.js';
import styles from './suggestions.module.css';

const FIELDS = ['upos', 'head', 'deprel', 'lemma', 'xpos', 'feats'] as const;

interface Props {
  readonly sentence: Sentence;
  readonly suggestions: readonly Suggestion[];
}

/** Every suggested value of a sentence, also those that the tree has no room for. A click accepts one. */
export function SuggestionTable({ sentence, suggestions }: Props): ReactNode {
  const { t } = useTranslation('suggestions');
  const fields = FIELDS.filter((name) => suggestions.some(({ field }) => field === name));
  return (
    <div className={styles.scroller}>
      <table className={styles.table} aria-label={t('title')}>
        <thead>
          <tr>
            <th colSpan={2}>{t('word')}</th>
            {fields.map((field) => (
              <th key={field}>{field.toUpperCase()}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sentence.words.map((word) => {
            const own = suggestions.filter(({ wordId }) => wordId === word.id);
            return own.length > 0 && <Row key={word.id} {...{ sentence, word, fields }} suggestions={own} />;
          })}
        </tbody>
      </table>
    </div>
  );
}

function Row({
  sentence,
  word,
  fields,
  suggestions,
}: Props & { word: Word; fields: readonly Suggestion['field'][] }): ReactNode {
  const { t } = useTranslation('suggestions');
  const isSelected = useWorkspace(({ selection }) => selection === word.id);
  const element = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isSelected) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);

  return (
    <tr ref={element} data-selected={isSelected}>
      <td>
        <IconButton
          icon={Check}
          label={t('acceptNamed', { form: word.form })}
          onClick={() => void acceptWord(word.id)}
        />
      </td>
      <th scope="row" onClick={() => select(word.id)}>
        <span className="muted">{word.id}</span> <bdi>{word.form}</bdi>
      </th>
      {fields.map((name) => {
        const suggestion = suggestions.find(({ field }) => field === name);
        return (
          <td key={name}>
            {suggestion && (
              <button
                type="button"
                className={styles.value}
                title={t('acceptValue')}
                onClick={() => void acceptField(word.id, name)}
              >
                <bdi>{suggestion.value}</bdi>
                {name === 'head' && <bdi>{sentence.token(suggestion.value)?.form}</bdi>}
                <Confidence value={suggestion.confidence} />
              </button>
            )}
          </td>
        );
      })}
    </tr>
  );
}
