import { expect, onTestFinished, test, vi } from 'vitest';
import chooserService from '#main/browser/chooser-service.js';
import desktopService from '#main/desktop/desktop-service.js';
import { FEATURE_SERVICES } from '#main/services.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { Workbench } from '#main/workbench/workbench.js';
import { commandSurface } from './command-surface.js';
import { readFixture, ROOT, unpackRelease } from './fixture.js';
import { librarySurface } from './library-surface.js';

vi.mock('electron', () => ({ app: {}, nativeTheme: {} }));

/** Taken from the first release. A later one may add to any list, and must keep all that is in it. */
const RELEASED = JSON.parse(readFixture('surface.json'));

const missing = (released: string[], present: string[]) => released.filter((name) => !present.includes(name));

test('the library has every released export, type and member', async () => {
  const present = await librarySurface(ROOT);
  for (const kind of ['values', 'declaredValues', 'types', 'members'])
    expect.soft(missing(RELEASED.library[kind], present[kind]), kind).toEqual([]);
});

test('the library has every released format', async () => {
  const { FORMATS } = await import('../../out/library/index.js');
  const uses = FORMATS.flatMap(({ name, read, write }) => [read && `read ${name}`, write && `write ${name}`]);
  expect(missing(RELEASED.formats, uses)).toEqual([]);
});

test('every released command takes its flags and arguments', async () => {
  expect(missing(RELEASED.commands, await commandSurface(ROOT))).toEqual([]);
});

test('typical calls exit with their released statuses', () => {
  const [cwd, home] = [unpackRelease().treebanks, scratchFolder()];
  const statusOf = (call: string) => {
    const args = call.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    return espalier(args, { cwd, env: { ESPALIER_HOME: home } }).status;
  };
  const calls = Object.keys(RELEASED.exitStatuses);
  expect(Object.fromEntries(calls.map((call) => [call, statusOf(call)]))).toEqual(RELEASED.exitStatuses);
});

test('the workbench answers to every released method', async () => {
  const workbench = new Workbench(scratchFolder(), [...FEATURE_SERVICES, chooserService, desktopService]);
  onTestFinished(() => workbench.close());
  // No method takes so many arguments, so each is found and none is run.
  const isKnown = async (name: string) => {
    const reply = await workbench.call(name, Array(20).fill(null));
    return !reply.ok && reply.error.text.includes('do not fit');
  };
  expect(await isKnown('documents.nothing')).toBe(false);
  for (const name of RELEASED.methods) expect.soft(await isKnown(name), name).toBe(true);
});
