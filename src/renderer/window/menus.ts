import type { MenuEntry, MenuModel } from '#main/desktop/contract.js';
import type { RecentDocument } from '#main/workbench/protocol.js';
import { allActions, isEnabled, keysOf, runAction } from '#renderer/shell/actions.js';
import { api } from '#renderer/shell/api.js';
import { MENU_IDS } from '#renderer/shell/feature.js';
import { t } from '#renderer/shell/i18n.js';
import { showError } from '#renderer/shell/notices.js';

const RECENT_PREFIX = 'recent:';

/** The menus as they stand now, for either host to draw. */
export function describeMenus(recent: readonly RecentDocument[]): MenuModel[] {
  const recentItems = recent.map(({ id, name, path }) => ({
    id: RECENT_PREFIX + id,
    label: path ?? name,
    isEnabled: true,
  }));
  return MENU_IDS.map((menuId) => {
    const groups: MenuEntry[][] = [];
    for (const action of allActions()) {
      if (action.menu?.[0] !== menuId) continue;
      const entry = {
        id: action.id,
        label: t(action.title),
        chord: keysOf(action)[0],
        isEnabled: isEnabled(action),
      };
      (groups[action.menu[1]] ??= []).push(entry);
    }
    const shown = Object.values(groups);
    if (menuId === 'file' && recentItems.length > 0) {
      shown[0]?.push({ id: 'recent', label: t('window:recent'), isEnabled: true, submenu: recentItems });
    }
    return { id: menuId, label: t(`window:menu.${menuId}`), groups: shown };
  }).filter(({ groups }) => groups.length > 0);
}

export function chooseMenuItem(id: string): void {
  if (id.startsWith(RECENT_PREFIX))
    api.documents.reopen(Number(id.slice(RECENT_PREFIX.length))).catch(showError);
  else void runAction(id);
}
