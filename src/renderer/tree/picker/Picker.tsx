import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
} from 'react';
import { useTranslation } from 'react-i18next';
import type { Direction } from '../../../core/layout/index.js';
import { Key } from '../../ui/controls.js';
import { tokenElement } from '../token-element.js';
import { ChoiceList } from './ChoiceList.js';
import styles from './picker.module.css';
import { placeClear } from './place.js';
import type { Question } from './question.js';
import { answer, closePicker, skip, usePicker } from './session.js';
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
  usePlacing(box, tree, asking);
  if (!question) return null;

  const { choices = [], place = -1 } = asking?.matches ?? {};
  const onKeyDown = (event: KeyboardEvent): void => {
    const seen = asking?.isSettled ? choices[place]?.value : undefined;
    if (event.nativeEvent.isComposing || !handleKey(event, question, direction, seen)) return;
    event.preventDefault();
  };
  const title = t(`ask.${question.name}`);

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
          onBlur={() =>
            document.hasFocus() &&
            usePicker.getState().session === session &&
            closePicker({ keepsFocus: true })
          }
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
      {question.help && <p className={styles.help}>{t(`hint.${question.help}`)}</p>}
      <p className={styles.keys}>
        {keyHints(question, asking?.isAnnotating === true).map(([chord, hint]) => (
          <span key={chord}>
            <Key chord={chord} /> {t(`keys.${hint}`)}
          </span>
        ))}
      </p>
    </div>
  );
}

function keyHints(
  { kind, repeats, followUp }: Question,
  isAnnotating: boolean,
): [chord: string, hint: string][] {
  if (isAnnotating)
    return [
      ['Space', 'accept'],
      ['Shift+Tab', 'back'],
    ];
  if (repeats)
    return [
      ['Enter', 'accept'],
      ['Space', 'another'],
    ];
  return [
    [kind === 'text' ? 'Enter' : 'Space', 'accept'],
    followUp ? ['Escape', 'cancel'] : ['Tab', 'nextWord'],
  ];
}

/** False for a key that is the text field's own. */
function handleKey(
  event: KeyboardEvent,
  question: Question,
  direction: Direction,
  seen: string | undefined,
): boolean {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const forwards = direction === 'rtl' ? -1 : 1;
  const sideways = question.kind === 'node' ? { ArrowRight: forwards, ArrowLeft: -forwards } : {};
  const step = ({ ArrowDown: 1, ArrowUp: -1, ...sideways } as Record<string, number | undefined>)[key];

  if (step) usePicker.setState(({ entry }) => ({ entry: { ...entry, offset: entry.offset + step } }));
  else if (key === 'Escape') closePicker();
  else if (key === 'Enter' && shiftKey) skip(1);
  else if (key === 'Tab' && shiftKey) skip(-1);
  else if (key === 'Enter') answer('close', seen);
  else if (key === 'Tab') answer('next word', seen);
  else if (key === ' ' && question.kind !== 'text') answer(question.repeats ? 'again' : 'close', seen);
  else return false;
  return true;
}

/** Keeps the word and its head in sight, and for a question about a head the whole tree. */
function usePlacing(
  box: RefObject<HTMLElement | null>,
  tree: Props['tree'],
  asking: Asking | undefined,
): void {
  const position = (): void => {
    const [picker, pane] = [box.current, tree.current?.getBoundingClientRect()];
    const token = asking?.subject.token;
    const word = tokenElement(tree.current, token?.id)?.getBoundingClientRect();
    if (!picker || !pane || !word) return;
    const others =
      asking?.question.kind === 'node'
        ? [...(tree.current?.querySelectorAll('[data-token]') ?? [])]
        : [
            token?.head?.id,
            token?.kind === 'word' ? asking?.subject.sentence.multiwordTokenOf(token)?.id : undefined,
          ].flatMap((id) => tokenElement(tree.current, id) ?? []);
    const rects = [word, ...others.map((element) => element.getBoundingClientRect())];
    const clear = {
      left: Math.min(...rects.map(({ left }) => left)),
      right: Math.max(...rects.map(({ right }) => right)),
      top: Math.max(pane.top, Math.min(...rects.map(({ top }) => top))),
      bottom: Math.min(pane.bottom, Math.max(...rects.map(({ bottom }) => bottom))),
    };
    picker.style.maxHeight = '';
    const size = { width: picker.offsetWidth, height: picker.offsetHeight };
    const { x, y, maxHeight } = placeClear(clear, word.left + word.width / 2, size, {
      width: innerWidth,
      height: innerHeight,
    });
    Object.assign(picker.style, { left: `${x}px`, top: `${y}px`, maxHeight: `${maxHeight}px`, opacity: 1 });
  };
  useLayoutEffect(position);
  useEffect(() => {
    const element = tree.current;
    element?.addEventListener('scroll', position, true);
    return () => element?.removeEventListener('scroll', position, true);
  });
}
