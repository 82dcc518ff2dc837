import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { closeSheet } from '#renderer/shell/layout.js';
import { Button, Field, Section } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { Failure } from './Activity.js';
import { attempt, team, useTeam } from './state.js';

export function CloneSheet(): ReactNode {
  const { t } = useTranslation('team');
  const address = useTeam((state) => state.address);
  const isReady = useTeam(({ task }) => task === null) && /\S/.test(address);

  async function clone(): Promise<void> {
    const [parent] = await choosePaths({ kind: 'folder', title: t('cloneWhere') });
    if (parent !== undefined && (await attempt(() => team.clone(address, parent).then(() => t('cloned')))))
      closeSheet();
  }

  const footer = (
    <Button look="primary" disabled={!isReady} onClick={() => void clone()}>
      {t('cloneInto')}
    </Button>
  );
  return (
    <Sheet title={t('cloneTitle')} footer={footer}>
      <Section title={t('repository')}>
        <Field label={t('address')}>
          <input
            autoFocus
            spellCheck={false}
            value={address}
            onChange={(event) => useTeam.setState({ address: event.target.value })}
            onKeyDown={(event) => void (event.key === 'Enter' && isReady && clone())}
          />
        </Field>
        <p className="muted">{t('addressHint')}</p>
      </Section>
      <Failure />
    </Sheet>
  );
}
