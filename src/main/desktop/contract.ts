export type { default as desktopService } from './desktop-service.js';
export type { MenuEntry, MenuModel } from './menu.js';
