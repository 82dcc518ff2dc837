import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { RICH } from '#core/testing/formats.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const TWO = RICH + RICH.replace('wall-1', 'wall-2');

function folderWith(files: Record<string, string | Uint8Array>) {
  const cwd = scratchFolder(files);
  const convert = (args: string, input?: string) => espalier(['convert', ...args.split(' ')], { cwd, input });
  return { cwd, convert, text: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

test('CoNLL-U comes back byte for byte, and a malformed line is reported', () => {
  const bytes = Buffer.from(`\uFEFF${TWO.replace('\tNNS', '').trimEnd()}`.replaceAll('\n', '\r\n'));
  const result = folderWith({ 'A.CONLLU': bytes }).convert('A.CONLLU --to conllu');
  expect(result).toMatchObject({ status: 0, bytes });
  expect(result.stderr).toContain('Line 3: The line has 9 tab-separated fields');
});

test('a figure of one sentence labels its mentions by the declaration of an earlier one', () => {
  const { convert } = folderWith({
    'a.conllu':
      conllu('# global.Entity = entity-GRP\n1 Yes') + conllu('1 Kew _ _ _ _ _ _ _ Entity=(place-7)'),
  });
  expect(convert('a.conllu --to svg --sentence 2').stdout).toContain('>place 7</text>');
  expect(convert('a.conllu --to tikz --sentence 2 --layers none').stdout).not.toContain('place');
});

test('tiers are listed, and their roles can be chosen', () => {
  const { convert } = folderWith({ 'a.txt': '\\ref 1\n\\tx mika\n\\a=b dog\n\\ft perro\n', 'b.conllu': TWO });
  expect(convert('a.txt --list-tiers').stdout).toContain('tx\ttext\t\t1\tmika\na=b\tnone\t\t1\tdog\n');
  const { stdout, stderr } = convert('a.txt --to conllu --role a=b=gloss --role ft=translation:es');
  expect([stdout, stderr]).toEqual([expect.stringMatching(/text_es = perro\n1\tmika\t.*Gloss=dog\n/), '']);
  expect(convert('b.conllu --to conllu --role a=text')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no tiers'),
  });
});

test('UTF-16 with spaces for tabs becomes the clean file, with a note', () => {
  const { convert } = folderWith({ 'a.txt': Buffer.from(`\uFEFF${RICH.replaceAll('\t', ' ')}`, 'utf16le') });
  const { stdout, stderr } = convert('a.txt --to conllu');
  expect([stdout, stderr.split('\n')[0]]).toEqual([RICH, 'Line 3: spaces were read as tabs.']);
});

test('standard input is detected, and what is dropped goes to standard error', () => {
  expect(folderWith({}).convert('- --to brackets', '"<Go>"\n\t"go" VERB @root #1->0\n')).toMatchObject({
    status: 0,
    stdout: '[root Go]\n',
    stderr: 'Dropped: lemma, upos\n',
  });
});

test('CG3 comes back as it was, and one sentence can be chosen', () => {
  const cg3 = '"<a>"\r\n  "a"  n\r\n\r\n"<b>"\r\n';
  const { convert } = folderWith({ 'a.cg3': cg3, 'a.conllu': TWO });
  expect(convert('a.cg3 --to cg3').stdout).toBe(cg3);
  expect(convert('a.cg3 --to cg3 --sentence 2').stdout).toBe('"<b>"\r\n');
  expect(convert('a.conllu --to conllu --sentence wall-2').stdout).toBe(TWO.slice(RICH.length));
});

test.each([
  ['a.conllu --to docx', 'There is no format "docx"'],
  ['a.conllu --to brat', 'Name it with -o'],
  ['a.conllu --to brat -o x --sents-per-doc 0', 'whole number'],
  ['a.conllu --to sd --sentence 9', 'has no sentence "9"'],
  ['a.conllu --to sd --from svg', 'written but not read'],
  ['missing --to sd', 'no such file'],
  ['a.sd --to conllu', 'a.sd: Line 2: "c" is not a word'],
  ['prose.conllu --to conllu', 'prose.conllu is not CoNLL-U'],
  ['a.sd --from text --to brat -o .', 'a.txt is no brat document, and would be overwritten'],
  ['. --to conllu', 'holds no brat documents'],
])('convert %s is refused', (args, expected) => {
  const files = {
    'a.conllu': RICH,
    'a.sd': 'a b\nx(a, c)',
    'a.txt': 'mine',
    'prose.conllu': 'Dear reader,\n',
  };
  const { status, stdout, stderr } = folderWith(files).convert(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(expected);
});

describe('brat', () => {
  test('goes out and comes back with one changed arc, also after its folder has moved', () => {
    const { cwd, convert, text } = folderWith({ 'old/wall.conllu': TWO });
    expect(convert('old/wall.conllu --to brat -o old/brat --sents-per-doc 1').stderr).toContain(
      'Dropped: comments, lemma',
    );
    expect(JSON.parse(text('old/brat/metadata.json')).conllu_filename).toBe(join(cwd, 'old/wall.conllu'));
    renameSync(join(cwd, 'old'), join(cwd, 'new'));
    expect(convert('new/brat --to conllu').stdout).toBe(TWO);

    const path = 'new/brat/wall-doc-002.ann';
    writeFileSync(join(cwd, path), text(path).replace('nsubj Arg1:T5', 'obj Arg1:T5'));
    const changed = RICH + TWO.slice(RICH.length).replace('nsubj\t4:nsubj', 'obj\t4:obj');
    expect(convert('new/brat --to conllu').stdout).toBe(changed);
    expect(convert(`${path} --to conllu`).stdout).toBe(changed);
  });

  test('takes the reference that is named, or none, and writes nothing on a mismatch', () => {
    const { cwd, convert } = folderWith({
      'a.conllu': RICH,
      'b.conllu': RICH.replace('\tfig\t', '\tficus\t'),
      'c.conllu': RICH.replace('\tFigs', '\tPears'),
    });
    convert('a.conllu --to brat -o out --no-root');
    expect(convert('out --to conllu --ref b.conllu').stdout).toContain('ficus');
    expect(convert('out --to conllu --no-ref').stdout).toContain('1\tFigs\t_\tNOUN\t_\t_\t4\tnsubj');
    const { status, stderr } = convert('out --to conllu --ref c.conllu -o result.conllu');
    expect([status, existsSync(join(cwd, 'result.conllu'))]).toEqual([2, false]);
    expect(stderr).toContain('a.ann, sentence wall-1, token 1');

    mkdirSync(join(cwd, 'far/away'), { recursive: true });
    renameSync(join(cwd, 'a.conllu'), join(cwd, 'far/away/a.conllu'));
    expect(convert('out --to conllu').stderr).toContain('Name it yourself (--ref)');
  });

  test('keeps its own reference for standard input, and replaces an earlier export whole', () => {
    const { cwd, convert } = folderWith({});
    convert('- --to brat -o out --sents-per-doc 1', TWO);
    expect(convert('- --to brat -o out', RICH).stderr).toContain('was replaced');
    expect(readdirSync(join(cwd, 'out')).filter((name) => name.startsWith('treebank'))).toEqual([
      'treebank.ann',
      'treebank.reference.conllu',
      'treebank.txt',
    ]);
    expect(convert('out --to conllu').stdout).toBe(RICH);
  });
});

test('auxiliaries are retagged and features normalised on request', () => {
  const { convert } = folderWith({
    'a.conllu': conllu('1 est sum VERB _ Case=Nom|mood=ind 2 aux\n2 dictum _ VERB _ _ 0 root'),
    'ud/feats.json': JSON.stringify({ features: { la: { Mood: { byupos: { AUX: { Ind: 1 } } } } } }),
  });
  const { stdout, stderr } = convert('a.conllu --to conllu --retag-aux --normalize-features ud --lang la');
  expect(stdout).toContain('AUX\t_\tMood=Ind');
  expect(stderr.trim().split('\n')).toHaveLength(2);
  expect(convert('a.conllu --to conllu --normalize-features ud').stderr).toContain('--lang');
});
