import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { UserError } from '#core/common';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The text directly within it, with its white space. */
  readonly text: string;
  /** Where it opens, from 1. */
  readonly line: number;
}

/** The parser's form of a node: its children or its text under its name, and its attributes under `:@`. */
type Parsed = Readonly<Record<string | symbol, unknown>>;

const MOST_CHARACTERS = 100_000_000;
const MOST_LEVELS = 100;
const PLACE = XMLParser.getMetaDataSymbol() as symbol;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** XML's own entities and character references. Those that a document type defines are refused, never expanded. */
function unescape(text: string, line: number): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#\d+|#x[\da-fA-F]+|[\w.:-]+);/g, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : 0;
    const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character !== undefined) return character;
    throw new UserError(
      'Line {{line}}: the entity {{entity}} is not one of XML’s own, and is not expanded.',
      {
        line,
        entity,
      },
    );
  });
}

function damaged(line: number, cause: string): UserError {
  const values = { line, cause: cause.replace(/\s+/g, ' ').slice(0, 200) };
  return new UserError('Line {{line}}: the XML is damaged or cut short. {{cause}}', values);
}

function parse(xml: string): Parsed[] {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    // Several elements that are left open are reported at line 1, though it is the end that is missing.
    const isCut = verdict.err.msg.startsWith("Invalid '[");
    throw isCut ? damaged(xml.split('\n').length, '') : damaged(verdict.err.line, verdict.err.msg);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignorePiTags: true,
    cdataPropName: '#cdata',
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    maxNestedTags: MOST_LEVELS,
  });
  try {
    return parser.parse(xml) as Parsed[];
  } catch (error) {
    throw new UserError('The XML cannot be read. {{cause}}', { cause: (error as Error).message });
  }
}

const blanked = (text: string): string => text.replace(/[^\n]+/g, '');
const PROLOG = /^(?:\s|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)*/;

/** The name of the root element of a text that may end anywhere, if it begins as XML does. */
export function xmlRootName(sample: string): string | undefined {
  return /^<([\p{L}_][\p{L}\p{N}_.:-]*)(?:[\s/>]|$)/u.exec(sample.replace(PROLOG, ''))?.[1];
}

/** The root element. The document type is passed over, so nothing is ever fetched or expanded. */
export function readXml(text: string): XmlElement {
  if (text.length > MOST_CHARACTERS) {
    throw new UserError(
      'An XML file of more than 100 million characters is too large. Divide it into parts.',
    );
  }
  const xml = text.replace(/\r\n?/g, '\n').replace(PROLOG, blanked);
  let [line, nextLineEnd] = [1, xml.indexOf('\n')];
  const elementOf = (node: Parsed, name: string): XmlElement => {
    const start = (node[PLACE] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    for (; nextLineEnd >= 0 && nextLineEnd < start; line++) nextLineEnd = xml.indexOf('\n', nextLineEnd + 1);
    const attributes = (node[':@'] ?? {}) as Record<string, string>;
    for (const [key, value] of Object.entries(attributes)) attributes[key] = unescape(value, line);
    return { name, attributes, line, ...contentOf(node[name] as Parsed[]) };
  };
  const contentOf = (nodes: readonly Parsed[]): Pick<XmlElement, 'children' | 'text'> => {
    const content = { children: [] as XmlElement[], text: '' };
    for (const node of nodes) {
      const name = Object.keys(node).find((key) => key !== ':@') ?? '';
      if (name === '#text') content.text += unescape(node[name] as string, line);
      else if (name === '#cdata')
        content.text += (node[name] as Record<string, string>[])[0]?.['#text'] ?? '';
      else content.children.push(elementOf(node, name));
    }
    return content;
  };
  const [root, second] = contentOf(parse(xml)).children;
  if (!root || second) throw damaged(second?.line ?? 1, '');
  return root;
}

/** The elements that a path of names leads to, in the order of the file. */
export function childrenAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    element ? [element] : [],
  );
}
