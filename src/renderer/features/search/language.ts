import { type Completion, completionAt, quoteValue } from '#core/features/search';
import { readAttributes } from '#core/model';
import type { CodeLanguage, Suggestion } from '#renderer/ui/code/language.js';
import { usageApi } from './api.js';

const MOST_VALUES = 300;

export const QUERY_LANGUAGE: CodeLanguage = {
  id: 'espalier-query',
  tokens: [
    [/(?<!=)%.*/, 'comment'],
    [/(?:re)?"(?:[^"\\]|\\.)*"?|(?<=[=>]\s*)\/(?:[^/\\]|\\.)*\/i?/, 'string'],
    [
      /(?:pattern|without|with|global|commands|rule|meta|length|delta|any|shift\w*|(?:add|del)_\w+)\b/,
      'keyword',
    ],
    [/-\[[^\]]*\]->|->>?/, 'relation'],
    [/\w+(?=\s*(?:=|<>))|(?<=\w\.)\w+/, 'key'],
    [/[A-Z]{2,}\b/, 'tag'],
    [/\d+\b/, 'number'],
    [/[\p{L}\p{M}\p{N}_]+/u, 'plain'],
    [/\S/u, 'operator'],
  ],
  complete: async (linePrefix, text) => {
    const lines = text.split('\n');
    const above = lines.slice(
      0,
      lines.findLastIndex((line) => line.startsWith(linePrefix)),
    );
    const completion = completionAt([...above, linePrefix].join('\n'));
    const values = await corpusValues(completion).catch(() => []);
    return [...completion.words.map((word) => ({ text: word })), ...values].map((one) => ({
      ...one,
      typed: completion.typed,
    }));
  },
};

async function corpusValues({ usage, typed, quotes }: Completion): Promise<Suggestion[]> {
  if (!usage) return [];
  const { fields, item } = usage;
  const start = typed.replace(/^"/, '');
  const prefix = item?.key === undefined ? start : `${item.key}=${start}`;
  const answers = await Promise.all(
    fields.map((field) => usageApi.values(null, field, { prefix, limit: MOST_VALUES })),
  );
  const counts = new Map<string, number>();
  for (const { value, count } of answers.flat()) {
    const [attribute] = item ? readAttributes(value) : [];
    const text = !attribute ? value : item?.key === undefined ? attribute.key : (attribute.value ?? '');
    counts.set(text, (counts.get(text) ?? 0) + count);
  }
  const spell = (text: string): string =>
    !quotes ? text : start === typed ? quoteValue(text) : JSON.stringify(text);
  return [...counts].map(([text, count]) => ({
    text: spell(text),
    detail: count.toLocaleString(document.documentElement.lang),
  }));
}
