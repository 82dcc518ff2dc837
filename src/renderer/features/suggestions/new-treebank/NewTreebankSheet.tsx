import { FileText } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isEnglish } from '#core/edits';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { closeSheet, focusRegion } from '#renderer/shell/layout.js';
import { describeError, succeeds } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { goToDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Checkbox, Field, ProgressBar, Section, Select } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { newTreebankApi, useForm } from './form.js';
import styles from './new-treebank.module.css';

const change = useForm.setState;
/** The format of a text is told from no more than this. */
const SAMPLED_CHARACTERS = 1 << 16;

export function NewTreebankSheet(): ReactNode {
  const { t } = useTranslation('suggestions');
  const form = useForm();
  const documents = useWorkspace((workspace) => workspace.documents);
  const models = useQuery(() => newTreebankApi.models(), [documents]) ?? [];
  const [progress, setProgress] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(
    () => newTreebankApi.on('progress', (share) => setProgress((before) => (before === null ? null : share))),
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
      const id = await newTreebankApi.create({ ...form, modelOf, isDraft });
      if (id === null) return;
      change({ name: '', text: '', isPlainText: false });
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
      <Button onClick={() => (progress === null ? closeSheet() : void succeeds(newTreebankApi.cancel()))}>
        {t('shell:cancel')}
      </Button>
      <Button look="primary" disabled={!isReady} onClick={() => void create()}>
        {t('newTreebank.create')}
      </Button>
    </>
  );
  return (
    <Sheet title={t('newTreebank.title')} footer={footer}>
      <div className={styles.form} onKeyDown={onKeyDown}>
        <TextPart />
        <Section title={t('newTreebank.treebank')}>
          <Field label={t('newTreebank.name')}>
            <input
              value={form.name}
              placeholder="untitled"
              spellCheck={false}
              onChange={(event) => change({ name: event.target.value })}
            />
          </Field>
          <Field label={t('newTreebank.language')}>
            <input
              value={form.language}
              placeholder={t('newTreebank.languageHint')}
              spellCheck={false}
              onChange={(event) => change({ language: event.target.value.trim() })}
            />
          </Field>
          {models.length > 0 && (
            <Field label={t('newTreebank.model')}>
              <Select
                value={String(modelOf)}
                options={[
                  {
                    value: 'null',
                    label: isEnglish(form.language) ? t('english') : t('newTreebank.noModel'),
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
        <Section title={t('newTreebank.start')}>
          <Choice
            isDraft={false}
            isChosen={!isDraft}
            label={t('newTreebank.bare')}
            hint={canAnnotate ? t('newTreebank.bareHint') : t('newTreebank.bareAloneHint')}
          />
          <Choice
            isDraft
            isChosen={isDraft}
            isDisabled={!canAnnotate}
            label={t('newTreebank.draft')}
            hint={canAnnotate ? t('newTreebank.draftHint') : t('newTreebank.noDraftHint')}
          />
          {progress !== null && <ProgressBar label={t('newTreebank.working')} fraction={progress} />}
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
  const { t } = useTranslation('suggestions');
  const { text, sentencePerLine, pretokenized = false, isPlainText = false } = useForm();
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const seemsPlain = useQuery(() => newTreebankApi.seemsPlain(sample), [sample]) ?? true;
  const readFile = async (): Promise<void> => {
    const [path] = await choosePaths({ kind: 'file', title: t('newTreebank.fromFile'), extensions: ['txt'] });
    if (path !== undefined)
      change({ text: await newTreebankApi.readText(path), name: path.replace(/^.*[\\/]|\.\w+$/g, '') });
  };
  return (
    <div className={styles.text}>
      <textarea
        autoFocus
        data-autofocus
        dir="auto"
        aria-label={t('newTreebank.text')}
        placeholder={t('newTreebank.textHint')}
        spellCheck={false}
        value={text}
        onChange={(event) => change({ text: event.target.value })}
      />
      <div className={styles.row}>
        <Checkbox
          label={t('newTreebank.sentencePerLine')}
          checked={sentencePerLine || pretokenized}
          onChange={(checked) => change({ sentencePerLine: checked, pretokenized: pretokenized && checked })}
        />
        <Button look="quiet" icon={FileText} onClick={() => void succeeds(readFile())}>
          {t('newTreebank.fromFile')}
        </Button>
      </div>
      <Checkbox
        label={t('newTreebank.pretokenized')}
        checked={pretokenized}
        onChange={(checked) => change({ pretokenized: checked })}
      />
      {!seemsPlain && (
        <Checkbox
          label={t('newTreebank.isPlainText')}
          checked={isPlainText}
          onChange={(checked) => change({ isPlainText: checked })}
        />
      )}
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
