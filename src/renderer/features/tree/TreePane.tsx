import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useTranslation } from 'react-i18next';
import { sentenceDirection } from '#core/layout';
import { ROOT, type Sentence } from '#core/model';
import { allActions, isTyping, keysOf } from '#renderer/shell/actions.js';
import { chordOf } from '#renderer/shell/chords.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { type Mark, useGhosts, useMarks } from '#renderer/shell/marks.js';
import { useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { ActionMenu, menuFor, menuForMarking, type OpenMenu } from './ActionMenu.js';
import { focusOf } from './canvas/highlights.js';
import { spanTargetOf } from './canvas/SpanTargets.js';
import { targetOf } from './canvas/Targets.js';
import { Band } from './mouse/Band.js';
import { useWheel } from './mouse/scrolling.js';
import { type Pull, useGestures } from './mouse/use-gestures.js';
import { HEAD } from './picker/label-questions.js';
import { Picker } from './picker/Picker.js';
import { ask, closePicker, usePicker } from './picker/session.js';
import { type Asking, useAsking } from './picker/use-asking.js';
import { useZoom, VIEW } from './settings.js';
import { markSpan, unmark, useMarking } from './spans/marking.js';
import { useSpanGestures } from './spans/use-span-gestures.js';
import { selectInTurn } from './subject.js';
import { tokenElement } from './token-element.js';
import styles from './tree.module.css';
import { TreeBar } from './TreeBar.js';
import { TreeCanvas } from './TreeCanvas.js';

/** The current sentence's tree, with all that edits it. */
export function TreePane(): ReactNode {
  const sentence = useWorkspace((workspace) => workspace.sentence);
  useEffect(() => {
    if (document.activeElement === document.body) focusRegion('tree');
    return () => closePicker({ keepsFocus: true });
  }, []);
  return sentence && <Editor sentence={sentence} />;
}

function Editor({ sentence }: { sentence: Sentence }): ReactNode {
  const { t } = useTranslation('tree');
  const sentenceKey = useWorkspace(({ view }) => view?.key);
  const selection = useWorkspace((workspace) => workspace.selection);
  const view = useSetting(VIEW);
  const zoom = useZoom((state) => state.zoom);
  const ghosts = useGhosts();
  const tree = useRef<HTMLDivElement>(null);
  const [menu, setMenu] = useState<OpenMenu>();
  const { pull: mousePull, handlers } = useGestures(tree);
  const { preview, handlers: spanHandlers } = useSpanGestures(tree);
  const marking = useMarking((state) => state.marking);
  useWheel(tree);

  const isAsking = usePicker(({ session }) => session !== null);
  const asking = useAsking();
  const keyPull = pullOf(asking);
  const pull = keyPull ?? mousePull;
  const aim = pull?.to;
  const otherMarks = useMarks();
  const marks = useMemo(
    (): readonly Mark[] =>
      aim && aim !== ROOT.id ? [{ id: aim, part: 'word', tone: 'question' }, ...otherMarks] : otherMarks,
    [otherMarks, aim],
  );

  const openMenu = (event: MouseEvent): void => {
    event.preventDefault();
    // The keyboard's menu key comes with no pointer.
    const isByKey = event.button !== 2 && !event.ctrlKey;
    const id = isByKey ? (selection ?? undefined) : targetOf(event.target)?.id;
    const box = isByKey ? tokenElement(tree.current, id)?.getBoundingClientRect() : undefined;
    const at = box ? { x: box.right, y: box.bottom } : { x: event.clientX, y: event.clientY };
    const span = isByKey ? undefined : spanTargetOf(event.target)?.span;
    if (span) markSpan(span);
    const marked = span ? { ids: span.ids, span } : (isByKey || marking?.ids.includes(id ?? '')) && marking;
    if (marked) return setMenu({ at, groups: menuForMarking(marked) });
    unmark();
    if (id !== undefined) selectInTurn(id);
    setMenu({ at, groups: menuFor(sentence, sentence.token(id ?? '')) });
  };

  return (
    <div className={styles.pane}>
      <div
        ref={tree}
        className={styles.tree}
        data-testid="tree-pane"
        onContextMenu={openMenu}
        onKeyDown={startHeadByNumber}
        {...handlers}
        {...spanHandlers}
      >
        <TreeCanvas
          sentence={sentence}
          identity={sentenceKey}
          focus={keyPull?.to ?? focusOf(otherMarks, selection)}
          {...{ view, zoom, selection, marks, ghosts }}
          marking={preview ?? marking}
          onShown={useZoom.setState}
        />
        {sentence.nodes.length === 0 && (
          <div className={styles.nothing}>
            <EmptyState text={t('noWords')} />
          </div>
        )}
        {pull && (
          <div className={styles.root} data-token={ROOT.id} data-aimed={aim === ROOT.id}>
            {t('root')}
          </div>
        )}
        {pull && <Band pull={pull} tree={tree} />}
      </div>
      <TreeBar sentence={sentence} pull={mousePull} marking={marking} onMenu={setMenu} />
      {isAsking && (
        <Picker asking={asking} direction={sentenceDirection(sentence, view.direction)} tree={tree} />
      )}
      {menu && <ActionMenu {...menu} onClose={() => setMenu(undefined)} />}
    </div>
  );
}

/** While a head is being chosen by keys, the arc that answering would make. */
function pullOf(asking: Asking | undefined): Pull | undefined {
  if (asking?.question.kind !== 'node') return undefined;
  const { subject, matches } = asking;
  return {
    from: subject.token.id,
    to: matches.choices[matches.place]?.value,
    isFromHead: false,
    isDragged: false,
  };
}

/** A digit that is bound to nothing else is the start of the head's number. */
function startHeadByNumber(event: KeyboardEvent): void {
  const chord = chordOf(event.nativeEvent) ?? '';
  if (!/^\d$/.test(chord) || isTyping() || allActions().some((action) => keysOf(action).includes(chord)))
    return;
  event.preventDefault();
  ask(HEAD, chord);
}
