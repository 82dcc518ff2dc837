import { Pencil } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { allActions, KEY_BINDINGS, keysOf } from '#renderer/shell/actions.js';
import { chordOf } from '#renderer/shell/chords.js';
import { type Action, MENU_IDS } from '#renderer/shell/feature.js';
import { showStatus } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Button, IconButton, Key, Section, Toolbar } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { rebind, rivalsFor } from './rebind.js';
import styles from './settings.module.css';

/** What is used most comes first: the keys of the tree, words and sentences. */
const GROUPS = [...new Set(['tree', 'word', 'sentence', ...MENU_IDS, 'other'])];

function groupOf({ menu, within }: Action): string {
  return menu?.[0] ?? (within === 'tree' ? 'tree' : 'other');
}

/** Every action with its keys, which can be changed here. */
export function KeySheet(): ReactNode {
  const { t } = useTranslation('settings');
  const bindings = useSetting(KEY_BINDINGS);
  const [filter, setFilter] = useState('');
  const shown = allActions()
    .filter(
      ({ title, sharesKeysOf }) => !sharesKeysOf && t(title).toLowerCase().includes(filter.toLowerCase()),
    )
    .sort((a, b) => (a.menu?.[1] ?? 0) - (b.menu?.[1] ?? 0));
  return (
    <Sheet title={t('keysTitle')}>
      <Toolbar>
        <input
          className={styles.filter}
          aria-label={t('findAction')}
          placeholder={t('findAction')}
          autoFocus
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <Button disabled={Object.keys(bindings).length === 0} onClick={() => setSetting(KEY_BINDINGS, {})}>
          {t('resetKeys')}
        </Button>
      </Toolbar>
      {GROUPS.filter((group) => shown.some((action) => groupOf(action) === group)).map((group) => (
        <Section key={group} title={t([`window:menu.${group}`, `group.${group}`])}>
          <ul>
            {shown
              .filter((action) => groupOf(action) === group)
              .map((action) => (
                <Binding key={action.id} action={action} />
              ))}
          </ul>
        </Section>
      ))}
    </Sheet>
  );
}

function Binding({ action }: { action: Action }): ReactNode {
  const { t } = useTranslation('settings');
  const bindings = useSetting(KEY_BINDINGS);
  const [isListening, setListening] = useState(false);
  const title = t(action.title);
  const [rival] = keysOf(action, bindings).flatMap((chord) =>
    rivalsFor(bindings, allActions(), action, chord),
  );

  const take = (event: KeyboardEvent): void => {
    const chord = isListening ? chordOf(event.nativeEvent) : undefined;
    if (!chord) return;
    event.preventDefault();
    setListening(false);
    if (chord === 'Escape') return;
    const next = rebind(bindings, allActions(), action, chord === 'Backspace' ? null : chord);
    setSetting(KEY_BINDINGS, next.bindings);
    for (const loser of next.losers) showStatus(t('keyTaken', { title: t(loser.title) }));
  };

  return (
    <li className={styles.binding}>
      <span>
        {title}
        {rival && <small className={styles.clash}>{t('keyShared', { title: t(rival.title) })}</small>}
      </span>
      {isListening ? (
        <span className="muted">{t('pressKeys')}</span>
      ) : (
        keysOf(action, bindings).map((chord) => <Key key={chord} chord={chord} />)
      )}
      <IconButton
        icon={Pencil}
        label={t('changeKey', { title })}
        aria-pressed={isListening}
        onClick={() => setListening(!isListening)}
        onBlur={() => setListening(false)}
        onKeyDown={take}
      />
    </li>
  );
}
