import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LANGUAGE, THEME } from '#renderer/shell/appearance.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Field, Section, Select } from '#renderer/ui/controls.js';
import { Parts } from '#renderer/ui/Parts.js';
import { Sheet } from '#renderer/ui/Sheet.js';

export function SettingsSheet(): ReactNode {
  const { t } = useTranslation('settings');
  return (
    <Sheet title={t('settingsTitle')}>
      <Section title={t('appearance')}>
        <Field label={t('theme')}>
          <Select
            value={useSetting(THEME)}
            options={(['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(value) }))}
            onChange={(theme) => setSetting(THEME, theme)}
          />
        </Field>
        <Field label={t('language')}>
          <Select
            value={useSetting(LANGUAGE)}
            options={(['system', 'en', 'fr'] as const).map((value) => ({ value, label: t(value) }))}
            onChange={(language) => setSetting(LANGUAGE, language)}
          />
        </Field>
      </Section>
      <Parts kind="settingsSections" />
    </Sheet>
  );
}
