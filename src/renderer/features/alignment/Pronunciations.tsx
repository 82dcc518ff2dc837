import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { succeeds } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { EmptyState } from '#renderer/ui/controls.js';
import styles from './alignment.module.css';
import { audio, useStamp } from './state.js';

export function Pronunciations({
  documentId,
  sentenceKey,
}: {
  documentId: number;
  sentenceKey: number;
}): ReactNode {
  const { t } = useTranslation('alignment');
  const rows = useQuery(() => audio.pronunciations(sentenceKey), [sentenceKey, useStamp()]);
  if (!rows) return <EmptyState text={t('loading')} />;
  const commit = (word: string, text: string): Promise<boolean> => {
    const texts = text.split(',').map((each) => each.trim());
    return succeeds(audio.setPronunciations(documentId, word, texts.filter(Boolean)));
  };
  const inOrder = rows.toSorted(
    (a, b) => Number(a.source === 'dictionary') - Number(b.source === 'dictionary'),
  );
  return (
    <div className={styles.pronunciations}>
      {inOrder.map(({ word, text, source }) => (
        <div key={word} data-source={source}>
          <bdi title={word}>{word}</bdi>
          <CommitInput
            aria-label={t('pronunciationOf', { word })}
            value={text}
            spellCheck={false}
            onCommit={(typed) => commit(word, typed)}
          />
          <small>{t(`sources.${source}`)}</small>
        </div>
      ))}
      <p>{t('pronunciationHelp')}</p>
    </div>
  );
}
