import { expect, test } from 'vitest';
import { readFixture, ROOT } from './fixture.js';
import { windowSurface } from './window-surface.js';

const RELEASED = JSON.parse(readFixture('surface.json'));
const STORED = JSON.parse(readFixture('home/settings.json'));
const { settings, actions, panes } = await windowSurface(ROOT);

test.each<string>(RELEASED.settings)('the released setting %s is read as it was stored', (name) => {
  expect([...settings.keys()]).toContain(name);
  const { schema, fallback } = settings.get(name);
  expect(schema.parse(STORED[name])).toEqual(STORED[name]);
  expect(STORED[name]).not.toEqual(fallback);
});

test('every released action keeps the id under which its keys are stored', () => {
  const released = [...RELEASED.actions, ...Object.keys(STORED.keys)];
  expect(released.filter((id) => !actions.some((action) => action.id === id))).toEqual([]);
});

test('every released pane keeps the id under which it is stored', () => {
  expect([...RELEASED.panes, STORED['window.pane']].filter((id) => !panes.includes(id))).toEqual([]);
});

test('no later action has a key that would take the place of another', () => {
  const rivals = actions
    .filter(({ id }) => !RELEASED.actions.includes(id))
    .flatMap((later) =>
      actions
        .filter((other) => other !== later && (other.within ?? 'tree') === (later.within ?? 'tree'))
        // Escape leaves whatever is innermost, so several actions share it.
        .filter(({ keys = [] }) => keys.some((key) => key !== 'Escape' && later.keys?.includes(key)))
        .map((other) => `${later.id} ${other.id}`),
    );
  expect(rivals).toEqual([]);
});
