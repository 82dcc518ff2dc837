import { Random } from '#core/common';
import { conllu } from '#core/testing/conllu.js';

/**
 * A treebank of an invented language with free word order. Nouns end in -us (subject), -um (object) or -i
 * (possessor), adjectives in -al and verbs in -it; "ko" marks an oblique, and "kod" contracts "ko da". A possessor
 * after the verb belongs to the first noun, by an arc that crosses the root's. Another seed gives other stems.
 */
export function inventedTreebank(sentenceCount: number, seed = 1): string {
  const random = new Random(seed);
  const pick = (items: string | string[]) => items[Math.floor(random.next() * items.length)];
  const stems = Array.from(
    { length: 60 },
    () => [0, 1, 2].map(() => pick('bdgklmnprs') + pick('aeo')).join('') + 'n',
  );
  const word = (
    ending: string,
    upos: string,
    feats: string,
    deprel: string,
    head?: object,
    stem = pick(stems),
  ) => ({
    form: stem + ending,
    lemma: stem,
    upos,
    feats,
    deprel,
    head,
  });

  return Array.from({ length: sentenceCount }, (_, index) => {
    const verb = word('it', 'VERB', 'Tense=Pres', 'root');
    const phrase = (ending: string, feats: string, deprel: string) => {
      const noun = word(ending, 'NOUN', feats, deprel, verb);
      return random.next() < 0.4 ? [word('al', 'ADJ', '_', 'amod', noun), noun] : [noun];
    };
    const phrases = [phrase('us', 'Case=Nom', 'nsubj'), phrase('um', 'Case=Acc', 'obj')];
    if (random.next() < 0.3) {
      const oblique = phrase('um', 'Case=Acc', 'obl');
      const markers = [
        word('', 'ADP', '_', 'case', oblique.at(-1), 'ko'),
        word('', 'DET', '_', 'det', oblique.at(-1), 'da'),
      ];
      phrases.push([...markers, ...oblique]);
    }
    const shuffled = random.shuffled(phrases);
    const possessor = random.next() < 0.25 ? [word('i', 'NOUN', 'Case=Gen', 'nmod', shuffled[0].at(-1))] : [];
    const words = [...shuffled.flat(), verb, ...possessor, word('', 'PUNCT', '_', 'punct', verb, '.')];
    const lines = words.flatMap(({ form, lemma, upos, feats, head, deprel }, at) => [
      ...(form === 'ko' ? [`${at + 1}-${at + 2} kod`] : []),
      `${at + 1} ${form} ${lemma} ${upos} _ ${feats} ${words.indexOf(head as never) + 1} ${deprel}`,
    ]);
    const text = words
      .map(({ form }) => form)
      .join(' ')
      .replace('ko da', 'kod');
    return conllu([`# sent_id = ${seed}-${index + 1}`, `# text = ${text}`, ...lines].join('\n'));
  }).join('');
}

/** The same words with nothing annotated. */
export function stripped(treebank: string): string {
  return treebank.replace(/^(\d+\t[^\t]+)(?:\t[^\t]+){7}/gm, '$1\t_\t_\t_\t_\t_\t_\t_');
}
