import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { readSentence } from '#core/conllu';
import { type Sentence, UNSET, type Word } from '#core/model';
import type { ImportPreview } from '#main/features/exchange/contract.js';
import { TreeCanvas } from '#renderer/features/tree/index.js';
import { Section } from '#renderer/ui/controls.js';
import styles from './exchange.module.css';

const LINES: Readonly<Record<string, (word: Word) => string | undefined>> = {
  FORM: ({ form }) => form,
  ...Object.fromEntries(
    ['Gloss', 'MSeg', 'MGloss', 'MPos'].map((key) => [key, (word: Word) => word.miscValue(key)]),
  ),
  LEMMA: ({ lemma }) => lemma,
  UPOS: ({ upos }) => upos,
  XPOS: ({ xpos }) => xpos,
};
const UNSHOWN_COMMENT = /^(sound_url|new(doc|par)\b.*|title_.*|source_.*)$/;
const MOST_WORDS = 60;

/** The first sentence of an import: its tree, or all that a file's tiers gave it. */
export function FirstSentence({ preview }: { preview: ImportPreview }): ReactNode {
  const { t } = useTranslation('exchange');
  const { output, columns, sentenceCount, tiers } = preview;
  const sentence = useMemo(() => readSentence(output, columns), [output, columns]);
  return (
    <Section title={t('sentences', { count: sentenceCount })}>
      {tiers && <Interlinear sentence={sentence} />}
      {!tiers && sentence.words.length > 0 && (
        <div className={styles.tree}>
          <TreeCanvas sentence={sentence} identity={output} />
        </div>
      )}
    </Section>
  );
}

function Interlinear({ sentence }: { sentence: Sentence }): ReactNode {
  const words = sentence.words.slice(0, MOST_WORDS);
  const lines = Object.entries(LINES).filter(([, valueOf]) =>
    words.some((word) => (valueOf(word) ?? UNSET) !== UNSET),
  );
  const comments = [...sentence.metadata].filter(([key]) => !UNSHOWN_COMMENT.test(key));
  return (
    <>
      <div className={styles.interlinear} tabIndex={0}>
        <table>
          <tbody>
            {lines.map(([name, valueOf]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {words.map((word, place) => (
                  <td key={place} dir="auto">
                    {valueOf(word)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <dl className={styles.comments}>
        {comments.map(([key, value]) => (
          <div key={key}>
            <dt className="clipped muted">{key}</dt>
            <dd dir="auto">{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
