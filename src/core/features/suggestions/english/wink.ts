import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItsFunction } from 'wink-nlp';

export interface WinkReading {
  readonly upos: string;
  readonly lemma: string;
}

/** The model's own loader of this part escapes its JSON once more on every call, until memory runs out. */
const entityModel = (model.metaCER as () => unknown)();

/** Longer tokens are no words, and would keep wink's patterns busy. */
const MAX_FORM_LENGTH = 60;

/**
 * Tags words that are already split. wink remembers the unknown words that it meets, and they can change later
 * lemmas, so a result is repeatable only from a new tagger.
 */
export function createWinkTagger(): (forms: readonly string[]) => WinkReading[] {
  const nlp = winkNLP({ ...model, metaCER: () => entityModel }, ['pos']);
  const vocabulary = nlp.readDoc('');
  /** wink takes a common word for a name when it has a capital, also at the start of a sentence or when shouted. */
  const inUsualCase = (form: string, place: number, all: readonly string[]): string => {
    const isExplained =
      /^\p{Lu}{4,}$/u.test(form) ||
      (!/\p{L}/u.test(all.slice(Math.max(0, place - 3), place).join('')) &&
        !/^\p{Lu}/u.test(all[place + 1] ?? ''));
    return isExplained && vocabulary.isOOV(form) && !vocabulary.isOOV(form.toLowerCase())
      ? form.toLowerCase()
      : form;
  };
  return (given) => {
    const forms = given
      .map((form) => form.replace(/\s/g, '').replaceAll('’', "'").slice(0, MAX_FORM_LENGTH))
      .map(inUsualCase);
    // wink knows "ca" and "'ll" only as parts of "can't" and "I'll".
    const text = forms
      .map((form) => (/^(?:n't|'(?:s|re|ve|ll|d|m))$/i.test(form) ? form : ` ${form}`))
      .join('');
    const tokens = nlp.readDoc(text).tokens();
    /* eslint-disable @typescript-eslint/unbound-method -- wink takes these functions as names of properties */
    const [values, tags, lemmas] = [
      tokens.out(),
      tokens.out(nlp.its.pos),
      tokens.out(nlp.its.lemma as ItsFunction<unknown>),
    ];
    /* eslint-enable @typescript-eslint/unbound-method */

    // wink may split a word further or drop a character, so its tokens are found again in the letters.
    const letters = forms.join('');
    const tokenAt = new Map<number, number>();
    let offset = 0;
    values.forEach((value, token) => {
      const start = letters.indexOf(value, offset);
      if (start < 0) return;
      for (offset = start; offset < start + value.length; offset++) tokenAt.set(offset, token);
    });
    let end = 0;
    return forms.map((form, place) => {
      const token = tokenAt.get(end + Math.max(0, form.search(/[\p{L}\p{N}][^\p{L}\p{N}]*$/u))) ?? -1;
      end += form.length;
      const lemma = lemmas[token];
      const isWhole =
        values[token] === form && form.length === given[place]!.length && typeof lemma === 'string';
      return { upos: tags[token] ?? 'X', lemma: isWhole ? lemma : given[place]!.toLowerCase() };
    });
  };
}
