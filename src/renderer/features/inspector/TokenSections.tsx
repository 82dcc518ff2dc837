import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { formatCommand } from '#core/commands';
import { cellOf } from '#core/conllu';
import type { SentenceCommand } from '#core/edits';
import {
  type Columns,
  readAttributes,
  type Token,
  UNIVERSAL_RELATIONS,
  UNIVERSAL_TAGS,
  UNSET,
  writeAttributes,
} from '#core/model';
import { runOn } from '#renderer/shell/run.js';
import { selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { EmptyState, Field, Section } from '#renderer/ui/controls.js';
import { PairList } from './PairList.js';

const SUGGESTIONS = { UPOS: UNIVERSAL_TAGS, DEPREL: UNIVERSAL_RELATIONS };
/** The fields that a kind of token leaves unset. They are shown only where a file has filled them all the same. */
const UNUSED: Readonly<Record<Token['kind'], Columns>> = {
  word: [],
  empty: ['HEAD', 'DEPREL'],
  multiword: ['LEMMA', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS'],
};

interface Props {
  readonly token: Token;
  readonly edit: (command: SentenceCommand) => Promise<boolean>;
}

/** Every field of the selected word, multiword token or empty node. */
export function TokenSections(): ReactNode {
  const { t } = useTranslation('inspector');
  const token = useWorkspace(selectedToken);
  const key = useWorkspace(({ view }) => view?.key);
  const columns = useWorkspace(({ sentence }) => sentence?.columns);
  if (key === undefined || !columns) return null;
  if (!token) {
    return (
      <Section title={t('word')}>
        <EmptyState icon={MousePointerClick} text={t('selectHint')} />
      </Section>
    );
  }

  const edit: Props['edit'] = (command) => runOn(key, formatCommand(command));
  const shown = columns.filter(
    (column) => !UNUSED[token.kind].includes(column) || cellOf(token, column) !== UNSET,
  );
  return (
    <div key={`${key} ${token.id}`}>
      <Section title={`${t(token.kind)} ${token.id}`}>
        {shown
          .filter((column) => !['ID', 'FEATS', 'MISC'].includes(column))
          .map((column) => (
            <Cell key={column} column={column} token={token} edit={edit} />
          ))}
        {SUGGESTION_LISTS}
      </Section>
      {shown.includes('FEATS') && <Attributes column="FEATS" token={token} edit={edit} />}
      {shown.includes('MISC') && <Attributes column="MISC" token={token} edit={edit} />}
    </div>
  );
}

function Cell({ column, token, edit }: Props & { column: string }): ReactNode {
  const { t } = useTranslation('inspector');
  const cell = cellOf(token, column);
  return (
    <Field label={t(`column.${column}`, { defaultValue: column, nsSeparator: false })}>
      <CommitInput
        value={cell === UNSET && column !== 'FORM' ? '' : cell}
        list={column in SUGGESTIONS ? `inspector-${column}` : undefined}
        onCommit={(text) => edit({ kind: 'set', word: token.id, column, value: text.trim() || UNSET })}
      />
    </Field>
  );
}

const SUGGESTION_LISTS = Object.entries(SUGGESTIONS).map(([column, values]) => (
  <datalist key={column} id={`inspector-${column}`}>
    {values.map((value) => (
      <option key={value} value={value} />
    ))}
  </datalist>
));

function Attributes({ column, token, edit }: Props & { column: 'FEATS' | 'MISC' }): ReactNode {
  const { t } = useTranslation('inspector');
  const pairs = readAttributes(cellOf(token, column));
  const setAll = (all: typeof pairs): Promise<boolean> =>
    edit({ kind: 'set', word: token.id, column, value: writeAttributes(all) });
  const setOne = (key: string, value: string): Promise<boolean> =>
    edit({ kind: column === 'FEATS' ? 'feature' : 'misc', word: token.id, key, value: value.trim() || null });

  const change = (place: number, text: string): Promise<boolean> => {
    const pair = pairs[place];
    // A command names a pair by its key, which cannot reach a bare item or one of two with the same key.
    const isNamed = pair && pair.value !== null && pairs.filter(({ key }) => key === pair.key).length === 1;
    if (isNamed) return setOne(pair.key, text);
    const replacement = readAttributes(text && pair && pair.value !== null ? `${pair.key}=${text}` : text);
    return setAll(pairs.toSpliced(place, 1, ...replacement));
  };
  const add = (text: string): Promise<boolean> => {
    const [first, ...more] = readAttributes(text.trim());
    return first?.value && more.length === 0
      ? setOne(first.key.trim(), first.value)
      : setAll([...pairs, ...readAttributes(text.trim())]);
  };

  return (
    <Section title={t(`column.${column}`)}>
      <PairList pairs={pairs} addHint={t(`add.${column}`)} onChange={change} onAdd={add} />
    </Section>
  );
}
