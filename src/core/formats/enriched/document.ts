import * as z from 'zod';

export const EXPRESSION_KINDS = ['fixed', 'name', 'compound', 'title'] as const;
export const CHUNK_TYPES = ['NP', 'VP', 'ADJP', 'ADVP', 'PP', 'SBAR', 'CONJ', 'OTHER'] as const;
export const ENRICHED_FORMAT = 'espalier-enriched';
export const ENRICHED_VERSION = 1;

export const STAGES = ['canonical', 'tokens', 'tags', 'expressions', 'chunks', 'heads', 'relations'] as const;
export type Stage = (typeof STAGES)[number];

/** The lists that each stage adds to the document. */
export const STAGE_LAYERS = {
  canonical: [],
  tokens: ['sentences', 'tokens'],
  tags: ['tags'],
  expressions: ['expressions'],
  chunks: ['chunks'],
  heads: ['heads'],
  relations: ['relations'],
} as const satisfies Record<Stage, readonly string[]>;

export function hasReached(stage: Stage, wanted: Stage): boolean {
  return STAGES.indexOf(stage) >= STAGES.indexOf(wanted);
}

const id = z.string().regex(/^\S+$/);
const field = z.string().regex(/^\S(?:[^\t\n\r]*\S)?$/);
const span = z
  .strictObject({ start: z.int().nonnegative(), end: z.int().positive() })
  .meta({ id: 'span', description: 'A stretch of the text in UTF-16 code units, from start up to end.' });
const source = z
  .string()
  .min(1)
  .meta({ id: 'source', description: 'The rule, model or title list behind it.' });
const confidence = z.number().min(0).max(1).optional();

const sentence = z.strictObject({ id, span, startsParagraph: z.boolean(), source });
const token = z.strictObject({
  id,
  sentence: id,
  form: field,
  span,
  multiword: span.optional().describe('The contraction of which this word is a part.'),
  source,
});
const tag = z.strictObject({
  token: id,
  upos: id,
  xpos: id.optional(),
  feats: id.optional(),
  lemma: field.optional(),
  confidence,
  span,
  source,
});
const expression = z.strictObject({
  id,
  kind: z.enum(EXPRESSION_KINDS),
  tokens: z.array(id).min(2),
  span,
  source,
});
const chunk = z.strictObject({ id, type: z.enum(CHUNK_TYPES), tokens: z.array(id).min(1), span, source });
const head = z.strictObject({ chunk: id, token: id, span, source });
const relation = z.strictObject({
  dependent: id,
  head: id.nullable().describe('Null for the root of the sentence.'),
  deprel: id,
  confidence,
  span: span.describe('That of the dependent.'),
  headSpan: span.nullable(),
  source,
});

export const enrichedSchema = z
  .strictObject({
    format: z.literal(ENRICHED_FORMAT),
    version: z.literal(ENRICHED_VERSION),
    stage: z
      .enum(STAGES)
      .describe('The last stage that has run. Its lists and those of earlier stages are present.'),
    language: id.describe('A code such as "en"; "und" when unknown.'),
    text: z
      .string()
      .describe('The canonical text: NFC, with line feeds, and no control characters but tabs.'),
    sentencePerLine: z.boolean().describe('Whether each line of the text is one sentence.'),
    pretokenized: z
      .literal(true)
      .describe('Present when spaces alone part the words of the text.')
      .optional(),
    sentences: z.array(sentence).optional(),
    tokens: z.array(token).optional(),
    tags: z.array(tag).optional(),
    expressions: z.array(expression).optional(),
    chunks: z.array(chunk).optional(),
    heads: z.array(head).optional(),
    relations: z.array(relation).optional(),
    notes: z
      .array(z.strictObject({ stage: z.enum(STAGES), message: z.string() }))
      .describe('What a stage had to do without.'),
  })
  .meta({ title: 'Espalier enriched document' });

export type EnrichedDocument = z.infer<typeof enrichedSchema>;
export type EnrichedSentence = z.infer<typeof sentence>;
export type EnrichedToken = z.infer<typeof token>;

/** The JSON Schema that is published as resources/enriched.schema.json. */
export function publishedSchema(): object {
  const layers = Object.entries(STAGE_LAYERS).flatMap(([stage, names]) =>
    names.map((name) => ({ stage, name })),
  );
  const allOf = layers.map(({ stage, name }) => ({
    if: { properties: { stage: { enum: STAGES.filter((other) => hasReached(other, stage as Stage)) } } },
    then: { required: [name] },
    else: { not: { required: [name] } },
  }));
  return { ...z.toJSONSchema(enrichedSchema), allOf };
}

/** JSON with the keys in the schema's order and an annotation on each line. */
export function writeEnriched(document: EnrichedDocument): string {
  const members = Object.keys(enrichedSchema.shape).flatMap((key) => {
    const value = document[key as keyof EnrichedDocument];
    if (value === undefined) return [];
    if (!Array.isArray(value) || value.length === 0) return [`  "${key}": ${JSON.stringify(value)}`];
    return [`  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`];
  });
  return `{\n${members.join(',\n')}\n}\n`;
}

/** The text as all spans count it. */
export function canonicalText(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?|[\u0085\u2028]/g, '\n')
    .replace(/[\f\u2029]/g, '\n\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .replace(/\p{Cs}/gu, '\uFFFD')
    .normalize('NFC');
}
