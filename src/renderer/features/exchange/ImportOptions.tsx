import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportRequest } from '#main/features/exchange/contract.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Checkbox, Field, Section, Select } from '#renderer/ui/controls.js';
import { useFormats } from './exchange-api.js';

const DETECTED = '';
const ENCODINGS = (
  'utf-8 utf-16le utf-16be windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 ' +
  'windows-1256 windows-1257 windows-1258 iso-8859-2 iso-8859-5 iso-8859-15 koi8-r macintosh gb18030 big5 ' +
  'shift_jis euc-jp euc-kr'
).split(' ');

interface Props {
  readonly request: ImportRequest;
  readonly change: (part: Partial<ImportRequest>) => void;
}

export function fileNameOf(path: string): string {
  return path.replace(/^.*[\\/](?=.)/, '');
}

export function ImportOptions(props: Props & { detected: string | undefined; isBrat: boolean }): ReactNode {
  const { t } = useTranslation('exchange');
  const { request, change, detected } = props;
  const formats = useFormats().filter(({ canRead }) => canRead);
  const label = request.format === null && formats.find(({ name }) => name === detected)?.label;
  const { features } = request;

  async function toggleFeatures(isOn: boolean): Promise<void> {
    const [path] = isOn
      ? await choosePaths({ kind: 'file', title: t('featureList'), extensions: ['json'] })
      : [];
    change({ features: path === undefined ? null : { path, language: '' } });
  }

  return (
    <Section title={t('options')}>
      <Field label={t('formatLabel')}>
        <Select
          value={request.format ?? DETECTED}
          options={[
            { value: DETECTED, label: label ? t('detectedAs', { label }) : t('detect') },
            ...formats.map((format) => ({ value: format.name, label: format.label })),
          ]}
          onChange={(format) => change({ format: format || null, roles: undefined })}
        />
      </Field>
      {'path' in request.source && (
        <Field label={t('encoding')}>
          <Select
            value={request.encoding ?? DETECTED}
            options={[
              { value: DETECTED, label: t('detect') },
              ...ENCODINGS.map((value) => ({ value, label: value })),
            ]}
            onChange={(encoding) => change({ encoding: encoding || null })}
          />
        </Field>
      )}
      {props.isBrat && <Reference request={request} change={change} />}
      <Checkbox
        label={t('retag')}
        checked={request.retagsAuxiliaries}
        onChange={(retagsAuxiliaries) => change({ retagsAuxiliaries })}
      />
      <Checkbox
        label={t('normalise')}
        checked={features !== null}
        onChange={(isOn) => void toggleFeatures(isOn)}
      />
      {features && (
        <Field label={t('language')}>
          <input
            value={features.language}
            placeholder={t('languageHint', { file: fileNameOf(features.path) })}
            onChange={(event) => change({ features: { ...features, language: event.target.value.trim() } })}
          />
        </Field>
      )}
    </Section>
  );
}

/** Where the fields that brat does not hold are to come from. */
function Reference({ request: { reference }, change }: Props): ReactNode {
  const { t } = useTranslation('exchange');
  const document = useWorkspace(currentDocument);
  const path = typeof reference === 'object' && 'path' in reference ? reference.path : undefined;

  async function choose(kind: string): Promise<void> {
    if (kind === 'named' || kind === 'none') change({ reference: kind });
    if (kind === 'open' && document) change({ reference: { documentId: document.id } });
    if (kind !== 'other') return;
    const [chosen] = await choosePaths({ kind: 'file', title: t('reference'), extensions: ['conllu'] });
    if (chosen !== undefined) change({ reference: { path: chosen } });
  }

  return (
    <Field label={t('reference')}>
      <Select
        value={typeof reference === 'string' ? reference : path ? 'file' : 'open'}
        options={[
          { value: 'named', label: t('referenceNamed') },
          ...(document ? [{ value: 'open', label: t('referenceOpen', { name: document.name }) }] : []),
          ...(path ? [{ value: 'file', label: fileNameOf(path) }] : []),
          { value: 'other', label: t('referenceOther') },
          { value: 'none', label: t('referenceNone') },
        ]}
        onChange={(kind) => void choose(kind)}
      />
    </Field>
  );
}
