import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { formatCommand } from '#core/commands';
import { Comment } from '#core/model';
import { runOn } from '#renderer/shell/run.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Section } from '#renderer/ui/controls.js';
import { PairList } from './PairList.js';

/** The comments of the current sentence, in their order. */
export function MetadataSection(): ReactNode {
  const { t } = useTranslation('inspector');
  const sentenceKey = useWorkspace(({ view }) => view?.key);
  const comments = useWorkspace(({ sentence }) => sentence?.comments);
  if (sentenceKey === undefined || !comments) return null;

  const change = (place: number, text: string): Promise<boolean> => {
    const { key = '', value = null } = comments[place] ?? {};
    const whole = value === null || text === '' ? text : `${key} = ${text}`;
    const isNamed = value !== null && comments.findIndex((other) => other.key === key) === place;
    return runOn(
      sentenceKey,
      formatCommand(
        isNamed ? { kind: 'meta', key, value: text } : { kind: 'comment', position: place + 1, text: whole },
      ),
    );
  };
  const add = (text: string): Promise<boolean> => {
    const { key, value } = new Comment(text.startsWith('#') ? text : `# ${text}`);
    return runOn(sentenceKey, formatCommand({ kind: 'meta', key, value: value ?? undefined }));
  };

  return (
    <Section title={t('metadata')}>
      <PairList
        key={sentenceKey}
        pairs={comments}
        addHint={t('add.metadata')}
        onChange={change}
        onAdd={add}
      />
    </Section>
  );
}
