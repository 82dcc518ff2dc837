/** The spellings that brat's own converter and conllu_tools use. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  [':', 'colon'],
  ['<', 'lt'],
  ['>', 'gt'],
  ['+', 'plus'],
  ['?', 'question'],
  ['&', 'amp'],
  ['.', 'period'],
  ['!', 'exclamation'],
]);
const CHARACTERS = new Map([...SPELLINGS].map(([character, name]) => [name, character]));
const SPELLED = new RegExp(`_(${[...CHARACTERS.keys()].join('|')}|u(?:10|[0-9A-F])?[0-9A-F]{4})_`, 'g');

/** The type and the text of the entity that stands for the root. */
export const ROOT_TYPE = 'ROOT';

function spell(character: string): string {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `_${SPELLINGS.get(character) ?? `u${code}`}_`;
}

/** A relation as the name of a brat type, which may hold only ASCII letters, digits, `_` and `-`. */
export function typeName(label: string): string {
  // In brat's configuration, hyphens alone draw a line.
  return label.replace(/[^\w-]|^-(?=-*$)/gu, spell);
}

/** An attribute's value, without the signs that brat's configuration gives a meaning. */
export function valueName(value: string): string {
  return value.replace(/[\s\p{Cc},|<>]/gu, spell);
}

/** A word that is tagged ROOT must not pass for the root. */
export function entityTypeName(upos: string): string {
  return upos === ROOT_TYPE ? upos.replace(/^./, spell) : typeName(upos);
}

export function labelOf(type: string): string {
  return type.replace(
    SPELLED,
    (_, name: string) =>
      CHARACTERS.get(name) ?? String.fromCodePoint(parseInt(name.slice(1), 16)).replace(/[\t\r\n]/, ' '),
  );
}
