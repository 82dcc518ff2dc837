import {
  BookOpenText,
  Ellipsis,
  ImageDown,
  type LucideIcon,
  Maximize,
  Minus,
  Network,
  Plus,
  SlidersHorizontal,
  WrapText,
} from 'lucide-react';
import { memo, type MouseEvent, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Sentence } from '#core/model';
import { runAction, useChord } from '#renderer/shell/actions.js';
import { chordLabel } from '#renderer/shell/chords.js';
import { useSetting } from '#renderer/shell/settings.js';
import { selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, IconButton, Key } from '#renderer/ui/controls.js';
import {
  actionIdOf,
  FIGURE_MENU,
  menuFor,
  menuForMarking,
  type MenuGroups,
  type OpenMenu,
} from './ActionMenu.js';
import type { Pull } from './mouse/use-gestures.js';
import { stepAfter } from './picker/steps.js';
import { CLICK_ORDER, useZoom, VIEW } from './settings.js';
import type { Marking } from './spans/marking.js';
import styles from './tree.module.css';

interface Props {
  readonly sentence: Sentence;
  readonly pull: Pull | undefined;
  readonly marking: Marking | null;
  readonly onMenu: (menu: OpenMenu) => void;
}

const COMMON_EDITS = {
  word: ['tag', 'head', 'relation', 'features'],
  empty: ['tag', 'link'],
  multiword: ['ungroup'],
};
const MOST_SPAN_EDITS = 4;

/** The strip under the tree: what can be done next on one side, the view on the other. It leaves the keys with the tree. */
export function TreeBar({ sentence, pull, marking, onMenu }: Props): ReactNode {
  const { t } = useTranslation('tree');
  const token = useWorkspace(selectedToken);
  const { layout, wraps } = useSetting(VIEW);
  const clickOrder = useSetting(CLICK_ORDER);
  const zoom = useZoom((state) => state.zoom);
  const scale = useZoom((state) => state.scale);
  const hasMentions = sentence.entityDeclaration !== undefined;
  const opening = (groups: MenuGroups) => (event: MouseEvent) => {
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    onMenu({ at: { x: left, y: bottom }, groups });
  };
  const edits = marking
    ? menuForMarking(marking).flat().slice(0, MOST_SPAN_EDITS)
    : [...(stepAfter(sentence) ? ['annotate'] : []), ...(token ? COMMON_EDITS[token.kind] : [])];
  const hint = pull
    ? `pull.${pull.isDragged ? 'drop' : 'click'}${pull.isFromHead ? 'Dependent' : 'Head'}`
    : !token && `pull.${clickOrder}`;

  return (
    <div
      className={styles.bar}
      role="toolbar"
      aria-label={t('bar')}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className={styles.edits}>
        {edits.map((name) => (
          <EditButton key={name} name={name} />
        ))}
        <IconButton
          icon={Ellipsis}
          label={t('more')}
          aria-haspopup="menu"
          onClick={opening(marking ? menuForMarking(marking) : menuFor(sentence, token))}
        />
        {hint && <span className={`${styles.hint} clipped`}>{t(hint)}</span>}
      </div>
      {hasMentions && <ViewButton name="layers.document" icon={BookOpenText} />}
      <ViewButton name="topDown" icon={Network} isOn={layout === 'top-down'} />
      <ViewButton name="wrap" icon={WrapText} isOn={layout === 'arcs' && wraps} />
      <ViewButton name="viewOptions" icon={SlidersHorizontal} />
      <span className={styles.divider} />
      <ViewButton name="zoomOut" icon={Minus} />
      <Button
        look="quiet"
        className={styles.scale}
        title={t('action.resetZoom')}
        onClick={() => void runAction('tree.resetZoom')}
      >
        {t('percent', { percent: Math.round(scale * 100) })}
      </Button>
      <ViewButton name="zoomIn" icon={Plus} />
      <ViewButton name="fit" icon={Maximize} isOn={zoom === 'fit'} />
      <span className={styles.divider} />
      <IconButton
        icon={ImageDown}
        label={t('figure.title')}
        aria-haspopup="menu"
        onClick={opening(FIGURE_MENU)}
      />
    </div>
  );
}

const EditButton = memo(function EditButton({ name }: { name: string }): ReactNode {
  const { t } = useTranslation('tree');
  const id = actionIdOf(name);
  const chord = useChord(id);
  return (
    <Button look="quiet" className={styles.edit} onClick={() => void runAction(id)}>
      {chord && <Key chord={chord} />}
      {t(id.replace('.', ':short.'))}
    </Button>
  );
});

const ViewButton = memo(function ViewButton({
  name,
  icon,
  isOn,
}: {
  name: string;
  icon: LucideIcon;
  isOn?: boolean;
}): ReactNode {
  const { t } = useTranslation('tree');
  const id = actionIdOf(name);
  const chord = useChord(id);
  const label = t(id.replace('.', ':action.'));
  const title = chord ? `${label} (${chordLabel(chord)})` : label;
  return (
    <IconButton
      icon={icon}
      label={label}
      title={title}
      aria-pressed={isOn}
      onClick={() => void runAction(id)}
    />
  );
});
