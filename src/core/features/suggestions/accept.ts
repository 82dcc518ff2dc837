import type { SentenceCommand } from '#core/edits';
import type { Suggestion } from './suggest.js';

/** The commands that make suggestions the sentence's own. Any choice of one sentence's suggestions can be made. */
export function acceptingCommands(suggestions: readonly Suggestion[]): SentenceCommand[] {
  const find = (word: string, wanted: Suggestion['field']): string | undefined =>
    suggestions.find(({ wordId, field }) => wordId === word && field === wanted)?.value;
  return suggestions.flatMap(({ wordId: word, field, value }): SentenceCommand[] => {
    switch (field) {
      case 'upos':
        return [{ kind: 'tag', word, value }];
      case 'lemma':
      case 'xpos':
        return [{ kind: field, word, value }];
      case 'feats':
        return [{ kind: 'set', word, column: 'FEATS', value }];
      case 'head':
        return [
          value === '0'
            ? { kind: 'root', word }
            : { kind: 'attach', word, head: value, deprel: find(word, 'deprel') },
        ];
      case 'deprel': {
        const head = find(word, 'head');
        const isSetWithHead = head !== undefined && (head !== '0' || value === 'root');
        return isSetWithHead ? [] : [{ kind: 'relation', word, deprel: value }];
      }
    }
  });
}
