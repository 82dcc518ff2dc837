// Draws resources/icon.png, which the window and the installers use, from resources/icon.svg.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../e2e/support/chromium.js';
import { ROOT } from '../e2e/support/hosts.js';

const SIZE_PX = 512;

const browser = await chromium.launch(await findChromium());
const page = await browser.newPage({ viewport: { width: SIZE_PX, height: SIZE_PX } });
await page.setContent(`<body style="margin: 24px">${readFileSync(join(ROOT, 'resources/icon.svg'), 'utf8')}`);
await page.screenshot({ path: join(ROOT, 'resources/icon.png'), omitBackground: true });
await browser.close();
