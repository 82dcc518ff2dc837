import { FileText } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isEnglish } from '../../core/annotate/segment.js';
import { choosePaths } from '../shell/choose-paths.js';
import { closeSheet, focusRegion } from '../shell/layout.js';
import { describeError, succeeds } from '../shell/notices.js';
import { useQuery } from '../shell/use-query.js';
import { goToDocument, useWorkspace } from '../shell/workspace.js';
import { Button, Checkbox, Field, ProgressBar, Section, Select } from '../ui/controls.js';
import { Sheet } from '../ui/Sheet.js';
import { pipelineApi, useForm } from './form.js';
import styles from './new-treebank.module.css';

const change = useForm.setState;

export function NewTreebankSheet(): ReactNode {
  const { t } = useTranslation('new-treebank');
  const form = useForm();
  const documents = useWorkspace((workspace) => workspace.documents);
  const models = useQuery(() => pipelineApi.models(), [documents]) ?? [];
  const [progress, setProgress] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(
    () => pipelineApi.on('progress', (share) => setProgress((before) => (before === null ? null : share))),
    [],
  );

  const modelOf = models.find(({ id }) => id === form.modelOf)?.id ?? null;
  const canAnnotate = modelOf !== null || isEnglish(form.language);
  const isDraft = form.isDraft && canAnnotate;
  const isReady = progress === null && /\S/.test(form.text);

  const create = async (): Promise<void> => {
    setProgress(0);
    setFailure(null);
    try {
      const id = await pipelineApi.create({ ...form, modelOf, isDraft });
      if (id === null) return;
      change({ name: '', text: '' });
      closeSheet();
      await goToDocument(id);
      requestAnimationFrame(() => focusRegion('tree'));
    } catch (error) {
      setFailure(describeError(error));
    } finally {
      setProgress(null);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (isReady) void create();
  };

  const footer = (
    <>
      <Button onClick={() => (progress === null ? closeSheet() : void succeeds(pipelineApi.cancel()))}>
        {t('shell:cancel')}
      </Button>
      <Button look="primary" disabled={!isReady} onClick={() => void create()}>
        {t('create')}
      </Button>
    </>
  );
  return (
    <Sheet title={t('title')} footer={footer}>
      <div className={styles.form} onKeyDown={onKeyDown}>
        <TextPart />
        <Section title={t('treebank')}>
          <Field label={t('name')}>
            <input
              value={form.name}
              placeholder="untitled"
              spellCheck={false}
              onChange={(event) => change({ name: event.target.value })}
            />
          </Field>
          <Field label={t('language')}>
            <input
              value={form.language}
              placeholder={t('languageHint')}
              spellCheck={false}
              onChange={(event) => change({ language: event.target.value.trim() })}
            />
          </Field>
          {models.length > 0 && (
            <Field label={t('model')}>
              <Select
                value={String(modelOf)}
                options={[
                  {
                    value: 'null',
                    label: isEnglish(form.language) ? t('suggestions:english') : t('noModel'),
                  },
                  ...models.map(({ id, name }) => ({ value: String(id), label: name })),
                ]}
                // The model tells whether it is English, where the language was only left as it came.
                onChange={(value) =>
                  change({
                    modelOf: value === 'null' ? null : Number(value),
                    language: form.language === 'en' && value !== 'null' ? '' : form.language,
                  })
                }
              />
            </Field>
          )}
        </Section>
        <Section title={t('start')}>
          <Choice
            isDraft={false}
            isChosen={!isDraft}
            label={t('bare')}
            hint={canAnnotate ? t('bareHint') : t('bareAloneHint')}
          />
          <Choice
            isDraft
            isChosen={isDraft}
            isDisabled={!canAnnotate}
            label={t('draft')}
            hint={canAnnotate ? t('draftHint') : t('noDraftHint')}
          />
          {progress !== null && <ProgressBar label={t('working')} fraction={progress} />}
          {failure !== null && (
            <p role="alert" className={styles.failure}>
              {failure}
            </p>
          )}
        </Section>
      </div>
    </Sheet>
  );
}

function TextPart(): ReactNode {
  const { t } = useTranslation('new-treebank');
  const { text, sentencePerLine } = useForm();
  const readFile = async (): Promise<void> => {
    const [path] = await choosePaths({ kind: 'file', title: t('fromFile'), extensions: ['txt'] });
    if (path !== undefined)
      change({ text: await pipelineApi.readText(path), name: path.replace(/^.*[\\/]|\.\w+$/g, '') });
  };
  return (
    <div className={styles.text}>
      <textarea
        autoFocus
        data-autofocus
        dir="auto"
        aria-label={t('text')}
        placeholder={t('textHint')}
        spellCheck={false}
        value={text}
        onChange={(event) => change({ text: event.target.value })}
      />
      <div className={styles.row}>
        <Checkbox
          label={t('sentencePerLine')}
          checked={sentencePerLine}
          onChange={(checked) => change({ sentencePerLine: checked })}
        />
        <Button look="quiet" icon={FileText} onClick={() => void succeeds(readFile())}>
          {t('fromFile')}
        </Button>
      </div>
    </div>
  );
}

function Choice(props: {
  isDraft: boolean;
  isChosen: boolean;
  isDisabled?: boolean;
  label: string;
  hint: string;
}): ReactNode {
  return (
    <label className={styles.choice}>
      <input
        type="radio"
        name="start"
        checked={props.isChosen}
        disabled={props.isDisabled}
        onChange={() => change({ isDraft: props.isDraft })}
      />
      <span>{props.label}</span>
      <span className="muted">{props.hint}</span>
    </label>
  );
}
