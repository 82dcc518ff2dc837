import { FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TITLE_LIST } from '../../core/annotate/settings.js';
import type { Feature } from '../shell/feature.js';
import { openSheet } from '../shell/layout.js';
import { setSetting, useSetting } from '../shell/settings.js';
import { CommitInput } from '../ui/CommitInput.js';
import { Field, Section } from '../ui/controls.js';
import { NewTreebankSheet } from './NewTreebankSheet.js';

function TitleListSetting(): ReactNode {
  const { t } = useTranslation('new-treebank');
  return (
    <Section title={t('drafts')}>
      <Field label={t('titleList')}>
        <CommitInput
          value={useSetting(TITLE_LIST)}
          placeholder={t('titleListPlaceholder')}
          onCommit={(place) => setSetting(TITLE_LIST, place.trim())}
        />
      </Field>
      <p className="muted">{t('titleListHint')}</p>
    </Section>
  );
}

const feature: Feature = {
  actions: [
    {
      id: 'new-treebank.open',
      title: 'new-treebank:open',
      keys: ['Mod+N'],
      menu: ['file', 0],
      welcomeIcon: FilePlus,
      worksWhileTyping: true,
      run: () => openSheet(<NewTreebankSheet />),
    },
  ],
  settingsSections: [{ order: 80, component: TitleListSetting }],
};

export default feature;
