import type { ValidationOptions } from './rulebook.js';
import type { Language } from './ud-lists.js';

type ValuesByName = Record<string, string[]>;

/** The labels that pickers offer. Where a list is missing nothing is known, and the universal one serves. */
export interface LabelLists {
  readonly upos?: string[];
  readonly xpos?: string[];
  readonly relations?: string[];
  readonly enhancedRelations?: string[];
  /** By part of speech; those under `*` are for a word of any other tag, or of none. */
  readonly features?: Record<string, ValuesByName>;
}

/** The project's own lists, and where it has none those of its language. */
export function labelLists({ project, language, lists }: ValidationOptions): LabelLists {
  const registered = language && lists ? lists.language(language) : undefined;
  const { upos, xpos, relations, features } = project?.labels ?? {};
  return {
    upos,
    xpos,
    relations: relations ?? (registered && [...registered.relations]),
    enhancedRelations: relations ?? (registered && [...registered.enhancedRelations].sort()),
    features: features ? { '*': features } : registered && featuresByTag(registered),
  };
}

/** The features that fit a part of speech, each with its values. */
export function featuresFor({ features }: LabelLists, upos: string): ValuesByName | undefined {
  return features?.[Object.hasOwn(features, upos) ? upos : '*'];
}

function featuresByTag({ features }: Language): Record<string, ValuesByName> {
  const permitted = [...features].filter(([, feature]) => feature.isPermitted);
  const tags = new Set(permitted.flatMap(([, feature]) => [...feature.valuesByTag.keys()]));
  const ofTag = (upos: string): ValuesByName =>
    Object.fromEntries(
      permitted.flatMap(([name, { values, valuesByTag }]) => {
        const fitting = upos === '*' ? values : (valuesByTag.get(upos) ?? []);
        return fitting.length > 0 ? [[name, [...fitting]]] : [];
      }),
    );
  return Object.fromEntries([...tags, '*'].map((upos) => [upos, ofTag(upos)]));
}
