import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** How to start Electron here, or why no window can be had. */
export function findElectron(
  packageFolder: string,
): { path: string; flags: string[] } | { obstacle: string } {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    return { obstacle: 'there is no display for a window' };
  // The `electron` package fetches its binary when first asked. It is asked in a child, to keep a failure quiet.
  const { stdout, status } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: packageFolder,
    encoding: 'utf8',
  });
  const path = stdout.trim().split('\n').at(-1);
  if (status !== 0 || !path || !existsSync(path)) return { obstacle: 'Electron could not be downloaded' };
  // Chromium does not start as root with its sandbox on.
  return { path, flags: process.getuid?.() === 0 ? ['--no-sandbox'] : [] };
}
