import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { helpFor, VOICE_LANGUAGE, wordKey } from '#core/features/voice';
import { useSetting } from '#renderer/shell/settings.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { EmptyState, Section } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { currentRepertoire } from './situation.js';
import styles from './voice.module.css';

export function HelpSheet(): ReactNode {
  const { t } = useTranslation('voice');
  const [filter, setFilter] = useState('');
  const language = useSetting(VOICE_LANGUAGE);
  const sentenceKey = useWorkspace(({ view }) => view?.key);
  const all = useQuery(() => currentRepertoire().then(helpFor), [language, sentenceKey]);
  const sections = all
    ?.map(({ name, rows }) => ({
      name,
      rows: rows.filter(({ say, means }) => wordKey(`${say} ${means}`).includes(wordKey(filter.trim()))),
    }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <Sheet title={t('help')}>
      <div className={styles.introduction}>
        <input
          type="search"
          aria-label={t('filter')}
          placeholder={t('filter')}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <p className="muted">{t(`naming.${language}`)}</p>
      </div>
      {sections?.length === 0 && <EmptyState text={t('noPhrase')} />}
      {sections?.map(({ name, rows }) => (
        <Section key={name} title={t(`group.${name}`)}>
          <dl className={styles.phrases}>
            {rows.map(({ say, means }, place) => (
              <div key={place}>
                <dt lang={language}>{say}</dt>
                <dd>
                  <code>{means}</code>
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      ))}
    </Sheet>
  );
}
