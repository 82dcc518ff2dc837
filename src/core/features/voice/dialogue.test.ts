import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMAND_KINDS } from '#core/commands';
import { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS } from '#core/model';
import { conllu } from '#core/testing/conllu.js';
import { faultOfPhrase, faultOfPronunciation } from './check-wordings.js';
import { Dialogue } from './dialogue.js';
import { readTyped } from './grammar/said.js';
import { helpFor } from './help.js';
import { formatOrders, parseOrders } from './orders.js';
import { BARKS, repertoireOf, SPANS } from './testing/scene.js';
import { understandSpeech } from './understand.js';

/** A function that says one thing after another, and gives each reply as a line. */
function converse({ selection = null, text = BARKS, ...scene } = {}) {
  const dialogue = new Dialogue();
  const say = (words: string, manner = 'typed') => {
    const circumstances = [...dialogue.circumstances, ...(scene.circumstances ?? [])];
    const repertoire = repertoireOf({ ...scene, circumstances }, text);
    const reply = dialogue.respond({ said: readTyped(words), manner, repertoire, selection });
    if (reply.kind === 'act') return formatOrders(reply.orders);
    if (reply.kind === 'confirm') return `${reply.scruple}? ${formatOrders(reply.orders)}`;
    return reply.kind === 'choose' ? `which ${reply.form}? ${reply.ids}` : reply.kind;
  };
  return Object.assign(say, { dialogue });
}

test.each([
  ['attach five to three as object', 'attach 5 to 3 as obj'],
  ['attach dog to barks as subject', 'attach 2 to 3 as nsubj'],
  ['Attach 5 to 3 as nsubj.', 'attach 5 to 3 as nsubj'],
  ['attach this to three', 'attach 6 to 3'],
  ['attach to its head', 'attach 6 to 3'],
  ['attach the previous word to the root', 'attach 5 to 3'],
  ['make dog the indirect object of barks', 'attach 2 to 3 as iobj'],
  ['relation five adjectival modifier', 'relation 5 amod'],
  ['relation seven passive auxiliary', 'relation 7 aux:pass'],
  ['relation eight adverbial modifier odd', 'relation 8 advmod:odd'],
  ['tag five as noun', 'tag 5 NOUN'],
  ['tag dog as proper noun', 'tag 2 PROPN'],
  ['tag CAFE as verb', 'tag 6 VERB'],
  ['tag period as symbol', 'tag 9 SYM'],
  ['tag second the as pronoun', 'tag 5 PRON'],
  ['tag eight point one as noun', 'tag 8.1 NOUN'],
  ['make barks the root', 'root 3'],
  ['tag five noun', 'tag 5 NOUN'],
  ['feature two number plural', 'feature 2 Number=Plur'],
  ['feature two number possessor plural', 'feature 2 Number[psor]=Plur'],
  ['feature two clitic kin', 'feature 2 Clitic=Kin'],
  ['remove feature two number', 'feature 2 Number='],
  ['form five cat', 'form 5 "cat"'],
  ['form five capital cat', 'form 5 "Cat"'],
  ['form five "a; undo"', 'form 5 "a; undo"'],
  ['lemma two bark', 'lemma 2 "bark"'],
  ['spell five charlie alpha tango', 'form 5 "cat"'],
  ['spell lemma five capital echo acute digit two hyphen x-ray', 'lemma 5 "É2-x"'],
  ['spell five unicode zero six two seven alpha', 'form 5 "اa"'],
  ['gloss two spelled oscar kilo', 'misc 2 Gloss=ok'],
  ['split two into do and g', 'split 2 into "do" "g"'],
  ['ungroup seven', 'ungroup 7-8'],
  ['five', 'select 5'],
  ['next word', 'select 7'],
  ['next sentence', 'next'],
  ['undo that', 'undo'],
  ['go to sentence two thousand three hundred and twenty-one', 'go to sentence 2321'],
  ['search adjective noun', 'search ADJ+NOUN'],
  ['search word dog anything relation subject next hit', 'search *:form="dog"+*+*:deprel=nsubj; next hit'],
  ['tag five as noun attach five to three next sentence', 'tag 5 NOUN; attach 5 to 3; next'],
  ['select two and then tag this as verb', 'select 2; tag 2 VERB'],
  ['attach five to three as object, actually, make that oblique', 'attach 5 to 3 as obl'],
  ['delete five', 'deletion? delete 5'],
  ['new sentence the dog barks period', 'draft? add sentence "the dog barks."'],
  ['next sentence tag dog as noun', 'refused'],
  ['actually make that oblique', 'refused'],
  ['spell five unicode zero six', 'unknown'],
  ['tag ten as noun', 'unknown'],
  ['yes', 'unknown'],
  ['next hit', 'unknown'],
  ['the weather is fine', 'unknown'],
  ['', 'unknown'],
])('%s → %s', (words, reply) => {
  expect(converse({ selection: '6' })(words)).toBe(reply);
});

test.each([
  ['attacher cinq à trois comme objet', 'attach 5 to 3 as obj'],
  ['etiqueter cafe comme nom propre', 'tag 6 PROPN'],
  ['trait deux nombre pluriel phrase suivante', 'feature 2 Number=Plur; next'],
  ['relation cinq sujet en fait oblique', 'relation 5 obl'],
])('in French, %s → %s', (words, reply) => {
  expect(converse({ language: 'fr' })(words)).toBe(reply);
});

describe.each(['en', 'fr'])('the help in %s', (language) => {
  const menu = [{ id: 'problems.next', title: 'Next problem…' }];
  const rows = (name: string) =>
    helpFor(repertoireOf({ language, menu })).find((each) => each.name === name).rows;
  const say = (words: string) =>
    converse({ language, menu, circumstances: ['hits'] })(words).replace(/^\w+\? /, '');

  test('shows examples that do what it says, and they cover the command language', () => {
    const examples = ['tree', 'fields', 'tokens', 'moving', 'search'].flatMap(rows);
    expect(examples.map((row) => say(row.say))).toEqual(examples.map(({ means }) => means));
    const onSpans = helpFor(repertoireOf({ language }, SPANS)).find(({ name }) => name === 'spans').rows;
    const kinds = [...examples, ...onSpans].flatMap(({ means }) =>
      parseOrders(means).orders.map(({ kind }) => kind),
    );
    expect(COMMAND_KINDS.filter((kind) => !kinds.includes(kind))).toEqual([]);
    expect(say('menu next problem')).toBe('menu problems.next');
  });

  test('names every relation and tag in a way of its own', () => {
    const tag = language === 'en' ? 'tag' : 'étiqueter';
    const relations = rows('relations').map((row) =>
      say(`relation 1 ${row.say}`).slice('relation 1 '.length),
    );
    expect(relations).toEqual(rows('relations').map(({ means }) => means));
    expect(relations).toEqual(expect.arrayContaining([...UNIVERSAL_RELATIONS]));
    expect(rows('tags').map((row) => say(`${tag} 1 ${row.say}`))).toEqual(
      UNIVERSAL_TAGS.map((upos) => `tag 1 ${upos}`),
    );
  });
});

test('a form that occurs twice is asked about, each time that it is named', () => {
  const say = converse();
  expect(say('attach the to the as fixed')).toBe('which the? 1,5');
  expect(say('two')).toBe('which the? 1,5');
  expect(say('five')).toBe('which the? 1,5');
  expect(say('the first one')).toBe('attach 5 to 1 as fixed');
  expect(say('five')).toBe('select 5');
});

test('a deletion and a doubt wait for a clear yes, and any other command drops them', () => {
  const say = converse();
  expect(say('delete two')).toBe('deletion? delete 2');
  expect(say('yes', 'doubtful')).toBe('unknown');
  expect(say('yes')).toBe('delete 2');
  expect(say('tag two as verb', 'doubtful')).toBe('doubt? tag 2 VERB');
  expect(say('no')).toBe('cancelled');
  expect(say('delete two')).toBe('deletion? delete 2');
  expect(say('next')).toBe('next');
  expect(say('yes')).toBe('unknown');
});

test('a correction replaces the last command, and keeps the others of its breath', () => {
  const say = converse();
  say('select one tag five as noun attach five to three');
  expect(say('actually make that determiner')).toBe('undo; tag 5 NOUN; attach 5 to 3 as det');
  expect(say('actually to six')).toBe('undo; tag 5 NOUN; attach 5 to 6 as det');
  expect(say('actually detach five')).toBe('undo; tag 5 NOUN; detach 5');
  expect(say('actually make that noun')).toBe('refused');
  say.dialogue.noteUnchanged();
  expect(say('actually four')).toBe('tag 5 NOUN; detach 4');
  say('select one');
  expect(say('i mean two')).toBe('select 2');
  say.dialogue.forget();
  expect(say('i mean two')).toBe('refused');
});

test('the correction of a preview undoes nothing', () => {
  const say = converse();
  say('tag one as noun');
  say('relation five object', 'doubtful');
  expect(say('actually subject')).toBe('doubt? relation 5 nsubj');
  expect(say('yes')).toBe('relation 5 nsubj');
});

test('"two" is the word "to" only when it is heard with a label that fits no other', () => {
  const text = (upos: string) => conllu(`1 I _ PRON\n2 want _ ${upos}\n3 to _ PART\n4 go _ VERB`);
  expect(converse({ text: text('VERB') })('attach two to four as marker', 'clear')).toBe(
    'attach 3 to 4 as mark',
  );
  expect(converse({ text: text('VERB') })('attach two to four as marker')).toBe('attach 2 to 4 as mark');
  expect(converse({ text: text('VERB') })('attach two to four as object', 'clear')).toBe(
    'attach 2 to 4 as obj',
  );
  expect(converse({ text: text('_') })('tag two as particle', 'clear')).toBe('which to? 2,3');
  expect(converse({ text: text('VERB') })('tag two as adposition', 'clear')).toBe('tag 3 ADP');
  expect(converse({ text: text('VERB') })('tag two as particle', 'clear')).toBe('which to? 2,3');
});

test('"to" is heard as "two" unless its label fits, and is itself when typed or counted', () => {
  const say = converse({ text: conllu('1 I _ PRON\n2 want _ VERB\n3 to _ PART\n4 go _ VERB') });
  expect(say('tag to as noun', 'clear')).toBe('tag 2 NOUN');
  expect(say('attach four to to', 'clear')).toBe('attach 4 to 2');
  expect(say('tag to as particle', 'clear')).toBe('tag 3 PART');
  expect(say('tag to as noun')).toBe('tag 3 NOUN');
  const twice = converse({ text: conllu('1 to _ PART\n2 go _ VERB\n3 to _ ADP') });
  expect(twice('tag second to as noun', 'clear')).toBe('tag 3 NOUN');
});

test('"this" is the selection, or else the word with that form', () => {
  const text = conllu('1 Take _ VERB\n2 this _ PRON');
  expect(converse({ text, selection: '1' })('tag this as noun')).toBe('tag 1 NOUN');
  expect(converse({ text })('tag this as noun')).toBe('tag 2 NOUN');
  expect(converse({ text })('tag as noun')).toBe('tag NOUN');
});

test('asleep, it hears nothing but the way back', () => {
  const say = converse({ circumstances: ['asleep'] });
  expect([say('undo that'), say('five'), say('wake up')]).toEqual(['unknown', 'unknown', 'wake']);
});

test('users add names and macros, which ignore case and accents; a faulty one is left out', () => {
  const phrases = [
    { say: 'Dóer', means: 'nsubj' },
    { say: 'plural {word?}', means: 'tag {word} NOUN; feature {word} Number=Plur' },
    { say: 'zap {word}', means: 'delete {word}' },
    { say: 'broken (', means: 'undo' },
  ];
  const say = converse({ selection: '6', custom: { phrases, pronunciations: [] } });
  expect(say('attach two to three as doer')).toBe('attach 2 to 3 as nsubj');
  expect(say('PLURAL')).toBe('tag 6 NOUN; feature 6 Number=Plur');
  expect(say('zap dog')).toBe('deletion? delete 2');
});

test.each([
  ['broken (', 'undo', /do not pair up/],
  ['go {where}', 'next', /slot \{where\}/],
  ['[maybe] {word?}', 'detach {word}', /always said/],
  ['hang {word}', 'attach {word} to {head}', /use \{head\}/],
  ['hang', 'hang 1', /no command .hang/],
  ['hang', '', /what the phrase means/],
])('the phrase %s for "%s" is faulty', (say, means, reason) => {
  expect(faultOfPhrase({ say, means }).text).toMatch(reason);
});

test('a pronunciation is words, IPA or phones', () => {
  for (const sounds of ['win', '/wɪn/', 'W IH1 N'])
    expect(faultOfPronunciation({ word: 'Nguyen', sounds }, 'en')).toBeUndefined();
  expect(faultOfPronunciation({ word: 'Nguyen', sounds: 'W QQ N' }, 'en').text).toMatch(/no sound “QQ”/);
});

test('no form, label or typed text can break the grammar or slip into a command', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a B;"{}[]()|=:<>/\\é字_'), minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.property(cell, cell, cell, (form, label, typed) => {
      const text = `1\t${form}\t_\t${label}\t${label}\t${label}=${label}\t0\t${label}\t_\t${label}\n\n`;
      const repertoire = repertoireOf({}, text);
      expect(helpFor(repertoire).length).toBeGreaterThan(0);
      const result = understandSpeech(`form one ${typed}`, repertoire.scene.sentence);
      if (result.ok) expect(parseOrders(result.commands).orders).toMatchObject([{ kind: 'form', word: '1' }]);
    }),
    { seed: 6, numRuns: 25 },
  );
});
