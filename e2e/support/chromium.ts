import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';

/** A Chromium that needs no download: the one named by CHROMIUM, Playwright's, the npm package's, or the system's. */
export async function findChromium(): Promise<LaunchOptions> {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM };
  if (existsSync(chromium.executablePath())) return { channel: 'chromium' };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    return { channel: process.platform === 'win32' ? 'msedge' : 'chrome' };
  }
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env };
  // The package also carries the libraries and fonts that a bare machine lacks.
  if (
    !['/usr/lib/x86_64-linux-gnu', '/usr/lib64', '/usr/lib'].some((folder) =>
      existsSync(`${folder}/libnss3.so`),
    )
  ) {
    const archive = new URL('../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium')).pathname;
    env.LD_LIBRARY_PATH = `${await inflate(decodeURI(archive))}/lib`;
  }
  if (existsSync('/etc/fonts/fonts.conf')) delete env.FONTCONFIG_PATH;
  else env.FONTCONFIG_PATH = executablePath.replace(/chromium$/, 'fonts');
  return { executablePath, env };
}
