import { UdLists } from '#core/features/validation';
import { STANDARD_COLUMNS } from '#core/model';

/** A sentence with its id and text, from words such as `Dogs NOUN 2 nsubj [FEATS [DEPS [MISC]]]` joined by `;`. */
export function sentence(words: string, id = 's1'): string {
  const rows = words.split(';').map((word) => word.trim().split(' '));
  const lines = rows.map(([form, upos, head, deprel, feats = '_', deps = '_', misc = '_'], index) =>
    [index + 1, form, form.toLowerCase(), upos, '_', feats, head, deprel, deps, misc].join('\t'),
  );
  return `# sent_id = ${id}\n# text = ${rows.map(([form]) => form).join(' ')}\n${lines.join('\n')}\n\n`;
}

/** The text with one field of the token `id` replaced. */
export function withCell(text: string, id: string | number, column: string, value: string): string {
  const lines = text.split('\n').map((line) => line.split('\t'));
  lines.find((cells) => cells[0] === String(id))[STANDARD_COLUMNS.indexOf(column)] = value;
  return lines.map((cells) => cells.join('\t')).join('\n');
}

/** The text with a line above the token `id`. Spaces in it become tabs, and fields left off become `_`. */
export function withLine(text: string, id: string | number, line: string): string {
  const cells = [...line.split(' '), ...Array(10).fill('_')].slice(0, 10);
  return text.replace(`\n${id}\t`, `\n${cells.join('\t')}\n${id}\t`);
}

const feature = (values: string[], byupos: object, permitted = 1) => ({ permitted, uvalues: values, byupos });
const permitted = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, { permitted: 1 }]));

/** Lists in the form of UD's, for two invented languages. */
export const UD_LIST_TEXTS = {
  'feats.json': JSON.stringify({
    features: {
      xa: {
        Number: feature(['Sing', 'Plur'], { NOUN: { Sing: 1, Plur: 1 }, VERB: { Sing: 1, Plur: 0 } }),
        Case: feature(['Nom'], {}, 0),
        Foreign: feature(['Yes'], { NOUN: { Yes: 1 } }),
        Typo: feature(['Yes'], { NOUN: { Yes: 1 } }),
      },
      xb: { Gender: feature(['Fem'], { NOUN: { Fem: 1 } }) },
    },
  }),
  'deprels.json': JSON.stringify({
    deprels: {
      xa: { ...permitted('aux cop nsubj obj obl punct root'), 'obl:tmod': { permitted: 0 } },
      xb: permitted('root nmod:gen'),
    },
  }),
  'edeprels.json': JSON.stringify({ edeprels: { xa: { in: { extends: ['obl'] } } } }),
  'data.json': JSON.stringify({
    auxiliaries: {
      xa: {
        be: { functions: [{ function: 'cop.AUX' }] },
        can: { functions: [{ function: 'Mood=Pot' }] },
        it: { functions: [{ function: 'cop.PRON' }] },
      },
    },
  }),
  'tospace.json': JSON.stringify({ expressions: { xa: { '\\d+( \\d+)+': {}, '\\u00E0 [\\w]+': {} } } }),
};

export const UD_LISTS = new UdLists(UD_LIST_TEXTS);

export const ENTITY_DECLARATION = '# global.Entity = eid-etype-head-other-identity\n';

/** A sentence with a word for each cell of MISC. A cell that starts with no key is a value of Entity. */
export function withEntities(cells: string, id = 's1'): string {
  const words = cells.split(' ').map((cell, place) => {
    const misc = /^(_|[A-Z])/.test(cell) ? cell : `Entity=${cell}`;
    return `w NOUN ${place === 0 ? '0 root' : '1 dep'} _ _ ${misc}`;
  });
  return sentence(words.join(';'), id);
}
