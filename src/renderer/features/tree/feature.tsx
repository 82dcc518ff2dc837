import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Feature } from '#renderer/shell/feature.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Checkbox, Field, Section, Select } from '#renderer/ui/controls.js';
import { ACTIONS } from './actions.js';
import { ATTACHES_BY_CLICKS, CLICK_ORDER, CLICK_ORDERS } from './settings.js';
import { TreePane } from './TreePane.js';

function MouseSettings(): ReactNode {
  const { t } = useTranslation('tree');
  return (
    <Section title={t('mouse.title')}>
      <Field label={t('mouse.order')}>
        <Select
          value={useSetting(CLICK_ORDER)}
          options={CLICK_ORDERS.map((value) => ({ value, label: t(`mouse.${value}`) }))}
          onChange={(order) => setSetting(CLICK_ORDER, order)}
        />
      </Field>
      <Checkbox
        label={t('mouse.twoClicks')}
        checked={useSetting(ATTACHES_BY_CLICKS)}
        onChange={(isOn) => setSetting(ATTACHES_BY_CLICKS, isOn)}
      />
    </Section>
  );
}

const feature: Feature = {
  tree: [{ order: 0, component: TreePane }],
  actions: ACTIONS,
  settingsSections: [{ order: 20, component: MouseSettings }],
};

export default feature;
