import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Select } from '#renderer/ui/controls.js';
import { ask, useSearch } from './state.js';

/** Chooses between all open files and the current one, where there is a choice. */
export function ScopeSelect(): ReactNode {
  const { t } = useTranslation('search');
  const isWholeWorkspace = useSearch((state) => state.isWholeWorkspace);
  const hasSeveralFiles = useWorkspace(({ documents }) => documents.length > 1);
  return (
    hasSeveralFiles && (
      <Select
        aria-label={t('scope')}
        value={isWholeWorkspace ? 'all' : 'current'}
        options={[
          { value: 'all', label: t('allFiles') },
          { value: 'current', label: t('thisFile') },
        ]}
        onChange={(scope) => ask({ isWholeWorkspace: scope === 'all' })}
      />
    )
  );
}
