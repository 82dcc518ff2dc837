import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DIRECTIONS, ENHANCED_VIEWS, FIELD_ROWS, isInterlinear, LAYERS, LAYOUTS } from '#core/layout';
import { extraColumns, readAttributes, type Sentence } from '#core/model';
import { openSheet } from '#renderer/shell/layout.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { Checkbox, Field, Section, Select } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { changeView, MONOCHROME, showLayer, SHOWN_LAYERS, VIEW } from './settings.js';

const CHOICES = { layout: LAYOUTS, enhanced: ENHANCED_VIEWS, direction: DIRECTIONS };

export function showViewSheet(): void {
  openSheet(<ViewSheet />);
}

/** The rows on offer, in the order in which they stand under a word: fields, single keys, and the number last. */
function rowsOnOffer(chosen: readonly string[], sentence: Sentence | null): string[] {
  const keys = (field: 'misc' | 'feats'): string[] =>
    (sentence?.nodes ?? []).flatMap((node) =>
      readAttributes(node[field]).map(({ key }) => `${field}:${key}`),
    );
  const columns = extraColumns(sentence?.columns ?? []).map((name) => `column:${name}`);
  const keyed = new Set([
    ...chosen.filter((row) => row.includes(':')),
    ...keys('misc'),
    ...columns,
    ...keys('feats'),
  ]);
  const [misc, others] = [true, false].map((isMisc) =>
    [...keyed].filter((row) => row.startsWith('misc:') === isMisc).sort(),
  );
  return [...FIELD_ROWS.filter((row) => row !== 'id'), ...(misc ?? []), ...(others ?? []), 'id'];
}

function ViewSheet(): ReactNode {
  const { t } = useTranslation('tree');
  const view = useSetting(VIEW);
  const layers = useSetting(SHOWN_LAYERS);
  const sentence = useWorkspace((workspace) => workspace.sentence);
  const setRow = (row: string, isShown: boolean): void =>
    changeView(({ rows }) => ({
      rows: rowsOnOffer([...rows, row], null).filter((other) =>
        other === row ? isShown : rows.includes(other),
      ),
    }));
  const nameOf = (row: string): string => {
    const [field, ...key] = row.split(':');
    return key.length > 0 ? t(`view.keyed.${field}`, { key: key.join(':') }) : t(`view.row.${row}`);
  };

  return (
    <Sheet title={t('view.title')}>
      <Section title={t('title')}>
        {(['layout', 'enhanced', 'direction'] as const).map((name) => (
          <Field key={name} label={t(`view.${name}.title`)}>
            <Select
              value={view[name]}
              options={CHOICES[name].map((value) => ({ value, label: t(`view.${name}.${value}`) }))}
              onChange={(value) => changeView(() => ({ [name]: value }))}
            />
          </Field>
        ))}
        <Checkbox
          label={t('action.wrap')}
          checked={view.wraps}
          onChange={(wraps) => changeView(() => ({ wraps }))}
        />
        <Checkbox
          label={t('figure.monochrome')}
          checked={useSetting(MONOCHROME)}
          onChange={(isOn) => setSetting(MONOCHROME, isOn)}
        />
      </Section>
      <Section title={t('view.layers')}>
        {LAYERS.map((layer) => (
          <Checkbox
            key={layer}
            label={t(`view.layer.${layer}`)}
            checked={layers.includes(layer)}
            onChange={(isShown) => showLayer(layer, isShown)}
          />
        ))}
      </Section>
      <Section title={t('view.rows')}>
        {rowsOnOffer(view.rows, sentence)
          .filter((row) => !(isInterlinear(row) && layers.includes('glosses')))
          .map((row) => (
            <Checkbox
              key={row}
              label={nameOf(row)}
              checked={view.rows.includes(row)}
              onChange={(isShown) => setRow(row, isShown)}
            />
          ))}
        <CommitInput
          value=""
          aria-label={t('view.otherKey')}
          placeholder={t('view.otherKey')}
          onCommit={(key) => (key.trim() ? setRow(`misc:${key.trim()}`, true) : undefined)}
        />
      </Section>
    </Sheet>
  );
}
