import { Menu, type MenuItemConstructorOptions } from 'electron';
import { z } from 'zod';

const ITEM = z.object({
  id: z.string(),
  label: z.string(),
  chord: z.string().optional(),
  isEnabled: z.boolean(),
});
const ENTRY = ITEM.extend({ submenu: z.array(ITEM).optional() });

/** The window's menus, translated: each a list of groups of items. */
export const MENUS = z.object({
  menus: z.array(z.object({ id: z.string(), label: z.string(), groups: z.array(z.array(ENTRY)) })),
  roleLabels: z.record(z.string(), z.string()),
});

export type MenuEntry = z.infer<typeof ENTRY>;
export type MenuModel = z.infer<typeof MENUS>['menus'][number];

type Role = NonNullable<MenuItemConstructorOptions['role']>;

const IS_MAC = process.platform === 'darwin';
const ROLES: Readonly<Record<string, Role[]>> = {
  file: IS_MAC ? [] : ['quit'],
  edit: ['cut', 'copy', 'paste', 'selectAll'],
  view: ['togglefullscreen'],
};

/** The window handles every key itself. macOS cannot show a shortcut without taking it, so it gets no bare keys. */
function accelerator(chord: string | undefined): string | undefined {
  if (!chord || !/^[ -~]+$/.test(chord) || (IS_MAC && !chord.startsWith('Mod+'))) return undefined;
  return chord.replace('Mod', 'CmdOrCtrl').replace('Arrow', '').replace(/\+$/, 'Plus');
}

export function installMenus(
  { menus, roleLabels }: z.infer<typeof MENUS>,
  onChoose: (id: string) => void,
): void {
  const toItem = ({ id, label, chord, isEnabled, submenu }: MenuEntry): MenuItemConstructorOptions => ({
    id,
    label: label.replaceAll('&', '&&'),
    enabled: isEnabled,
    ...(submenu
      ? { submenu: submenu.map(toItem) }
      : { accelerator: accelerator(chord), registerAccelerator: false, click: () => onChoose(id) }),
  });
  const template = menus.map(({ id, label, groups }): MenuItemConstructorOptions => {
    const roles = (ROLES[id] ?? []).map((role) => ({ role, label: roleLabels[role] }));
    const submenu = [...groups.map((group) => group.map(toItem)), roles]
      .filter((group) => group.length > 0)
      .flatMap((group): MenuItemConstructorOptions[] => [{ type: 'separator' }, ...group]);
    return { label, submenu: submenu.slice(1) };
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(IS_MAC ? [{ role: 'appMenu' }, ...template] : template));
}
