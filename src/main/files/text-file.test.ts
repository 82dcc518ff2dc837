import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { scratchFile } from '#main/testing/scratch.js';
import { encodeText, readTextFile, UnencodableError } from './text-file.js';

const treebankOf = (text: string) =>
  conllu(
    `# text = ${text}\n${text
      .split(' ')
      .map((form, at) => `${at + 1} ${form} _ NOUN _ Number=Sing 0 root`)
      .join('\n')}`,
  );
const read = (bytes: Uint8Array, encoding?: string) => readTextFile(scratchFile('a.conllu', bytes), encoding);
const saved = async (text, encoding) => Buffer.concat(await Array.fromAsync(encodeText([text], encoding)));

describe('Unicode', () => {
  const text = treebankOf('Käse 𐰀 чай');

  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
    ['utf-32le', true],
  ])('%s (byte-order mark: %s) is read and saved as it was', async (name, hasBom) => {
    const bytes = iconv.encode((hasBom ? '\uFEFF' : '') + text, name);
    const file = await read(bytes);
    expect(file).toEqual({ text, encoding: { name, hasBom }, notes: [] });
    expect(await saved(file.text, file.encoding)).toEqual(bytes);
  });

  test.each(['utf-8', 'utf-16le'])(
    '%s keeps the characters that the ends of its chunks cut in two',
    async (name) => {
      const long = `\uFEFFab${'𐰀é字'.repeat(120_000)}`;
      expect((await read(iconv.encode(long, name))).text === long.slice(1)).toBe(true);
    },
  );

  test('a stray byte is an error with its line, and no reason to take a code page', async () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from('# caf\xE9\n', 'latin1')]);
    await expect(read(bytes)).rejects.toThrow('line 6: a byte is not valid in UTF-8');
  });

  test('a file that ends within a character is an error', async () => {
    await expect(read(Buffer.from('é\né').subarray(0, -1))).rejects.toThrow('line 2');
    await expect(read(iconv.encode('\uFEFFabc', 'utf-16le').subarray(0, -1))).rejects.toThrow('UTF-16LE');
  });
});

describe('a code page', () => {
  test.each([
    ['windows-1252', 'Un café'],
    ['windows-1252', 'Le cœur de l’été est là où naît la crème'],
    ['windows-1252', 'Hän söi äidin leipää'],
    ['windows-1252', '¿Qué pasó mañana en São Tomé?'],
    ['windows-1252', 'Me a zo o vezañ amañ hag o tebriñ'],
    ['windows-1252', 'Jeg så på øen og spiste æbler'],
    ['windows-1250', 'Az őszi erdőben gyönyörű fák állnak'],
    ['windows-1250', 'Kuća je čista i žena će doći'],
    ['windows-1252', 'It cost £5 – “too much”'],
    ['windows-1250', 'Příliš žluťoučký kůň se napil vody a šel domů přes řeku'],
    ['windows-1250', 'Zażółć gęślą jaźń, bo się ściemnia i trzeba iść'],
    ['iso-8859-2', 'Zażółć gęślą jaźń, bo się ściemnia i trzeba iść'],
    ['windows-1254', 'Çocuklar bahçede oynadığı için ağaçların altında bir şey kalmadı'],
    ['windows-1251', 'Мы пошли в сад и там собрали много яблок'],
    ['koi8-r', 'Мы пошли в сад и там собрали много яблок'],
    ['windows-1256', 'ذهب الولد إلى المدرسة في الصباح مع أخيه'],
    ['gb18030', '我们 在 花园 里 种 了 一 棵 梨树 这 是 他们 的 中国 朋友'],
    ['shift_jis', '庭 に 梨 の 木 を 植え まし た が それ は とても 大きい です'],
  ])('%s is found for "%s", with a note, and kept on saving', async (name, words) => {
    const text = treebankOf(words);
    const bytes = iconv.encode(text, name);
    const file = await read(bytes);
    expect(file.text).toBe(text);
    expect(file.notes[0].text).toContain('is not UTF-8');
    expect(await saved(file.text, file.encoding)).toEqual(bytes);
  });

  test('is found when its first letter comes late in the file', async () => {
    const text = treebankOf('plain words').repeat(8000) + treebankOf('café');
    expect((await read(iconv.encode(text, 'latin1'))).text === text).toBe(true);
  });

  test('can be named', async () => {
    expect(await read(iconv.encode('č', 'cp852'), 'CP852')).toMatchObject({ text: 'č', notes: [] });
    await expect(read(Buffer.from('a'), 'klingon')).rejects.toThrow('no encoding "klingon"');
  });

  test('refuses a character that it lacks, and offers UTF-8', async () => {
    const saving = saved('café\nчай', { name: 'windows-1252', hasBom: false });
    await expect(saving).rejects.toThrow(UnencodableError);
    await expect(saving).rejects.toThrow(/"ч" on line 2 does not exist in windows-1252.*UTF-8/);
  });
});

test.each([
  ['an archive', gzipSync('text')],
  ['a workbook', Buffer.from('PK\x03\x04abc')],
  ['a picture', Buffer.from('\x89PNG\r\n\x1A\n\0\0\0\rIHDR', 'latin1')],
  ['zeros', Buffer.alloc(1000)],
  ['noise', Buffer.from(Array.from({ length: 5000 }, (_, at) => 1 + ((at * at) % 255)))],
])('%s is refused as binary', async (_, bytes) => {
  await expect(read(bytes)).rejects.toThrow('is a binary file');
});
