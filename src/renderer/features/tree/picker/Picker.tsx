import { type KeyboardEvent, type ReactNode, type RefObject, useId, useLayoutEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { Direction } from '#core/layout';
import { Key } from '#renderer/ui/controls.js';
import { useTracking } from '../use-tracking.js';
import { ChoiceList } from './ChoiceList.js';
import { actionOfKey, keyHints } from './picker-keys.js';
import styles from './picker.module.css';
import { positionPicker } from './position.js';
import { answer, closePicker, usePicker } from './session.js';
import type { Asking } from './use-asking.js';

interface Props {
  readonly asking: Asking | undefined;
  readonly direction: Direction;
  /** The element that holds the tree. */
  readonly tree: RefObject<HTMLElement | null>;
}

/** The field and list in which tags, heads, relations and texts are given. It stands clear of the words concerned. */
export function Picker({ asking, direction, tree }: Props): ReactNode {
  const { t } = useTranslation('tree');
  const entry = usePicker((picker) => picker.entry);
  const session = usePicker((picker) => picker.session);
  const box = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const listId = useId();
  const question = asking?.question ?? session?.question;
  const initial = (asking && question?.initial?.(asking.subject)) ?? '';

  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
  }, [session]);
  useLayoutEffect(() => {
    if (entry.text === null) field.current?.select();
  }, [entry.text, initial, asking?.subject]);
  useTracking(tree, () => {
    if (box.current && tree.current && asking) positionPicker(box.current, tree.current, asking);
  });
  if (!question) return null;

  const { choices = [], place = -1 } = asking?.matches ?? {};
  const onKeyDown = (event: KeyboardEvent): void => {
    const seen = asking?.isSettled ? choices[place]?.value : undefined;
    const action = actionOfKey(event.nativeEvent, question, direction, seen);
    if (!action) return;
    event.preventDefault();
    action();
  };
  // Going to another program, to look a word up, does not close it.
  const onBlur = (): void => {
    if (document.hasFocus() && usePicker.getState().session === session) closePicker({ keepsFocus: true });
  };
  const title = t(question.name.includes(':') ? question.name : `ask.${question.name}`);

  return (
    <div
      ref={box}
      className={styles.picker}
      data-testid="picker"
      data-kind={question.kind}
      aria-busy={!asking?.isSettled}
    >
      <label className={styles.field}>
        <span>{title}</span>
        <input
          ref={field}
          role="combobox"
          aria-label={t('ask.of', { title, form: asking?.subject.token.form ?? '' })}
          aria-expanded={choices.length > 0}
          aria-controls={choices.length > 0 ? listId : undefined}
          aria-activedescendant={place < 0 ? undefined : listId + place}
          aria-autocomplete="list"
          autoComplete="off"
          spellCheck={false}
          dir={question.kind === 'text' ? 'auto' : 'ltr'}
          placeholder={question.kind === 'text' ? undefined : t(`hint.${question.kind}`)}
          value={entry.text ?? initial}
          onChange={(event) => usePicker.setState({ entry: { text: event.target.value, offset: 0 } })}
          onKeyDown={onKeyDown}
          onBlur={onBlur}
        />
      </label>
      {asking && choices.length > 0 && (
        <ChoiceList
          id={listId}
          label={title}
          matches={asking.matches}
          showsOne={question.kind === 'node'}
          onChoose={(value) => answer(question.repeats ? 'again' : 'close', value)}
        />
      )}
      {question.help && (
        <p className={styles.help}>
          {t(`hint.${question.help}`, {
            morphemes: asking?.subject.token.miscValue('MSeg') ?? asking?.subject.token.form,
          })}
        </p>
      )}
      <p className={styles.keys}>
        {keyHints(question, session?.isAnnotating === true).map(([chord, hint]) => (
          <span key={chord}>
            <Key chord={chord} /> {t(`keys.${hint}`)}
          </span>
        ))}
      </p>
    </div>
  );
}
