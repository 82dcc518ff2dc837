import { Trash2 } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Button, IconButton } from '#renderer/ui/controls.js';
import styles from './library.module.css';
import { forgetQuery, HISTORY, SAVED_QUERIES, saveQuery } from './saved-queries.js';
import { ask, type Question, useSearch } from './state.js';

const EXAMPLES: Readonly<Record<string, Partial<Question>>> = {
  sequence: { text: 'DET+ADJ{1,2}+NOUN' },
  features: { text: 'VERB:feats=(Tense=Past)', keys: ['lemma', ''] },
  order: { text: 'pattern { V -[nsubj]-> S; V -[obj]-> O }', keys: ['S#V#O', ''] },
  without: { text: 'pattern { V [upos=VERB] } without { V -[1=nsubj]-> S }' },
  crossing: { text: 'pattern { e: A -> B; f: C -> D; e >< f }' },
};

/** Saved queries, recent ones, and examples to start from. */
export function Library(): ReactNode {
  const { t } = useTranslation('search');
  const saved = useSetting(SAVED_QUERIES);
  const history = useSetting(HISTORY);
  return (
    <div className={styles.library}>
      <Shelf title={t('examples.title')}>
        {Object.entries(EXAMPLES).map(([id, question]) => (
          <Entry key={id} name={t(`examples.${id}`)} question={question} />
        ))}
      </Shelf>
      <Shelf title={t('saved')} above={<SaveForm />} emptyText={saved.length === 0 && t('noneSaved')}>
        {saved.map(({ name, ...question }) => (
          <Entry key={name} name={name} question={question}>
            <IconButton icon={Trash2} label={t('forget', { name })} onClick={() => forgetQuery(name)} />
          </Entry>
        ))}
      </Shelf>
      <Shelf
        title={t('history')}
        emptyText={history.length === 0 && t('noHistory')}
        aside={
          history.length > 0 && (
            <IconButton icon={Trash2} label={t('clearHistory')} onClick={() => setSetting(HISTORY, [])} />
          )
        }
      >
        {history.map((text) => (
          <Entry key={text} question={{ text }} />
        ))}
      </Shelf>
    </div>
  );
}

function Shelf(props: {
  title: string;
  aside?: ReactNode;
  above?: ReactNode;
  emptyText?: string | false;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.shelf} role="group" aria-label={props.title}>
      <div className={styles.head}>
        <h2>{props.title}</h2>
        {props.aside}
      </div>
      {props.above}
      {props.emptyText ? <p className="muted">{props.emptyText}</p> : <ul>{props.children}</ul>}
    </div>
  );
}

function Entry({
  name,
  question,
  children,
}: {
  name?: string;
  question: Partial<Question>;
  children?: ReactNode;
}): ReactNode {
  const [first = '', second = ''] = question.keys ?? [];
  return (
    <li className={styles.entry}>
      <button type="button" title={question.text} onClick={() => ask({ ...question, keys: [first, second] })}>
        {name && <span className="clipped">{name}</span>}
        <code className={`clipped ${name ? 'muted' : ''}`}>{question.text}</code>
      </button>
      {children}
    </li>
  );
}

function SaveForm(): ReactNode {
  const { t } = useTranslation('search');
  const [name, setName] = useState('');
  const hasQuery = useSearch(({ reading }) => reading.query !== undefined);
  const save = (event: FormEvent): void => {
    event.preventDefault();
    saveQuery(name.trim(), useSearch.getState());
    setName('');
  };
  return (
    hasQuery && (
      <form className={styles.save} onSubmit={save}>
        <input
          aria-label={t('name')}
          placeholder={t('name')}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" disabled={name.trim() === ''}>
          {t('save')}
        </Button>
      </form>
    )
  );
}
