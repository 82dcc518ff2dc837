import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TITLE_LIST } from '#core/features/suggestions';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { Field, Section } from '#renderer/ui/controls.js';

export function TitleListSetting(): ReactNode {
  const { t } = useTranslation('suggestions');
  return (
    <Section title={t('newTreebank.drafts')}>
      <Field label={t('newTreebank.titleList')}>
        <CommitInput
          value={useSetting(TITLE_LIST)}
          placeholder={t('newTreebank.titleListPlaceholder')}
          onCommit={(place) => setSetting(TITLE_LIST, place.trim())}
        />
      </Field>
      <p className="muted">{t('newTreebank.titleListHint')}</p>
    </Section>
  );
}
