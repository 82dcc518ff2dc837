import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { KEY_BINDINGS } from '#renderer/shell/actions.js';
import { api } from '#renderer/shell/api.js';
import { showError } from '#renderer/shell/notices.js';
import { useRecent } from '#renderer/shell/recent.js';
import { useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button } from '#renderer/ui/controls.js';
import { Menu } from '#renderer/ui/Menu.js';
import iconUrl from '#resources/icon.svg';
import { chooseMenuItem, describeMenus } from './menus.js';
import styles from './window.module.css';

/** The menus of the browser host. */
export function MenuBar(): ReactNode {
  const { t } = useTranslation('window');
  const [open, setOpen] = useState<{ id: string; x: number; y: number } | null>(null);
  const menus = describeMenus(useRecent());
  const shown = menus.find(({ id }) => id === open?.id);
  const openAt = (id: string, button: HTMLElement): void => {
    const { left, bottom } = button.getBoundingClientRect();
    setOpen({ id, x: left, y: bottom + 2 });
  };

  return (
    <header className={styles.menuBar} data-region="menus">
      <img src={iconUrl} width={18} height={18} alt="" />
      {menus.map(({ id, label }) => (
        <Button
          key={id}
          look="quiet"
          data-menu={id}
          aria-haspopup="menu"
          aria-expanded={id === open?.id}
          onClick={({ currentTarget }) => (id === open?.id ? setOpen(null) : openAt(id, currentTarget))}
          onPointerEnter={({ currentTarget }) => open && openAt(id, currentTarget)}
        >
          {label}
        </Button>
      ))}
      {open && shown && (
        <Menu
          label={t(`menu.${shown.id}`)}
          at={open}
          groups={[
            ...shown.groups.map((group) => group.filter(({ submenu }) => !submenu)),
            ...shown.groups.flat().flatMap(({ submenu }) => (submenu ? [submenu] : [])),
          ]}
          onChoose={chooseMenuItem}
          onClose={() => setOpen(null)}
        />
      )}
    </header>
  );
}

const ROLES = ['quit', 'cut', 'copy', 'paste', 'selectAll', 'togglefullscreen'];
/** Whether an action is enabled may rest on any store, so the menus are also looked over at this interval. */
const REVIEW_MS = 500;

/** Keeps the desktop's own menus in step with the actions, the keys and the language. */
export function NativeMenus(): null {
  const { t } = useTranslation('window');
  const recent = useRecent();
  const bindings = useSetting(KEY_BINDINGS);
  const documentId = useWorkspace((workspace) => workspace.documentId);

  useEffect(() => api.desktop.on('menu', chooseMenuItem), []);
  useEffect(() => {
    let sent = '';
    const send = (): void => {
      const menus = describeMenus(recent);
      const described = JSON.stringify(menus);
      if (described === sent) return;
      sent = described;
      const roleLabels = Object.fromEntries(ROLES.map((role) => [role, t(`role.${role}`)]));
      api.desktop.setMenus({ menus, roleLabels }).catch(showError);
    };
    send();
    const timer = setInterval(send, REVIEW_MS);
    return () => clearInterval(timer);
  }, [t, recent, bindings, documentId]);
  return null;
}
