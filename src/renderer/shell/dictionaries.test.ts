import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedPath } from '#main/files/installation.js';
import { messageTemplates } from './testing/message-templates.js';

const find = (pattern: string) => globSync(installedPath(pattern));
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const slotsOf = (text: string) =>
  [...new Set(text.match(/(?<={{)\w+/g))].filter((slot) => slot !== 'count').sort();

function flatten(value: object, prefix = ''): [string, string][] {
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' ? [[prefix + key, inner]] : flatten(inner, `${prefix}${key}.`),
  );
}

const namespaceOf = (path: string) => /([\w-]+)[\\/]locales/.exec(path)[1];
const english = new Map(find('src/renderer/**/locales/en.json').map((path) => [namespaceOf(path), path]));

test.each([...english])('French has every key of %s, with the same slots', (_, path) => {
  const shape = (file: string) =>
    Object.fromEntries(
      flatten(readJson(file)).flatMap(([key, text]) => (key.endsWith('_many') ? [] : [[key, slotsOf(text)]])),
    );
  expect(shape(path.replace(/en\.json$/, 'fr.json'))).toEqual(shape(path));
});

test('every key that the source names is in a dictionary', () => {
  const known = new Set(
    [...english].flatMap(([namespace, path]) =>
      flatten(readJson(path)).map(([key]) => `${namespace}:${key.replace(/_(zero|one|other)$/, '')}`),
    ),
  );
  const missing = find('src/renderer/**/*.{ts,tsx}')
    .filter((path) => !path.includes('.test.'))
    .flatMap((path) => {
      const source = readFileSync(path, 'utf8');
      const namespace = /useTranslation\('([\w-]+)'/.exec(source)?.[1];
      const keys = [...source.matchAll(/(?:\bt\(|title: (?='[\w-]+:))'([\w.:-]+)'/g)].map(([, key]) => key);
      // With returnObjects, a key names a whole group of entries.
      const has = (key: string) =>
        source.includes(`'${key}', { returnObjects: true }`)
          ? [...known].some((each) => each.startsWith(`${key}.`))
          : known.has(key);
      return keys.filter((key) => (key.includes(':') ? !has(key) : namespace && !has(`${namespace}:${key}`)));
    });
  expect(missing).toEqual([]);
});

test('every message that can reach the window has its French, with the same slots', () => {
  const french = Object.assign({}, ...find('src/renderer/**/locales/messages.fr.json').map(readJson));
  const wanted = messageTemplates(
    find('src/**/*.{ts,tsx}').filter(
      (path) => !/\.(test|command)\.|[\\/](cli|command|terminal|testing)[\\/]/.test(path),
    ),
  );
  expect(wanted.filter((template) => !Object.hasOwn(french, template))).toEqual([]);
  expect(wanted.filter((template) => `${slotsOf(french[template])}` !== `${slotsOf(template)}`)).toEqual([]);
});
