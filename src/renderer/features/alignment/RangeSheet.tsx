import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { closeSheet } from '#renderer/shell/layout.js';
import { succeeds } from '#renderer/shell/notices.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Field } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import styles from './alignment.module.css';
import { audio } from './state.js';
import { align, here } from './tasks.js';

export function RangeSheet(): ReactNode {
  const { t } = useTranslation('alignment');
  const count = useWorkspace((workspace) => currentDocument(workspace)?.sentenceCount ?? 1);
  const [range, setRange] = useState(() => ({
    first: `${(useWorkspace.getState().view?.index ?? 0) + 1}`,
    last: `${count}`,
  }));
  const start = (): Promise<void> =>
    here(async ({ documentId }) =>
      align(documentId, await audio.keysBetween(documentId, Number(range.first), Number(range.last))),
    );

  return (
    <Sheet title={t('actions.alignRange')}>
      <form
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          closeSheet();
          void succeeds(start());
        }}
      >
        {(['first', 'last'] as const).map((end) => (
          <Field key={end} label={t(`range.${end}`)}>
            <input
              type="number"
              required
              min={end === 'first' ? 1 : range.first}
              max={count}
              value={range[end]}
              onChange={({ target }) => setRange({ ...range, [end]: target.value })}
            />
          </Field>
        ))}
        <Button type="submit" look="primary">
          {t('align')}
        </Button>
      </form>
    </Sheet>
  );
}
