import {
  type Circumstance,
  Dialogue,
  formatOrders,
  type Hearing,
  type Order,
  readTyped,
  Repertoire,
  type Reply,
  type Scene,
  textOf,
  type Turn,
} from '#core/features/voice';

/** One utterance, and what came of it. */
export interface Exchange {
  readonly heard: string;
  readonly outcome: 'accepted' | 'doubtful' | 'ambiguous' | 'cancelled' | 'refused' | 'unknown' | 'silence';
  readonly commands: string;
  readonly note?: string;
}

/** A dialogue about one sentence in which nothing is carried out, so that no deletion needs a "yes". */
export class Rehearsal {
  readonly #repertoires = new Map<string, Repertoire>();
  #dialogue = new Dialogue();
  #modes = new Set<Circumstance>();
  selection: string | null;

  constructor(
    readonly scene: Scene,
    private readonly firstSelection: string | null,
  ) {
    this.selection = firstSelection;
  }

  get repertoire(): Repertoire {
    const circumstances = [...this.#dialogue.circumstances, ...this.#modes];
    const repertoire =
      this.#repertoires.get(circumstances.join()) ?? new Repertoire({ ...this.scene, circumstances });
    this.#repertoires.set(circumstances.join(), repertoire);
    return repertoire;
  }

  restart(): void {
    this.#dialogue = new Dialogue();
    this.#modes = new Set();
    this.selection = this.firstSelection;
  }

  type(text: string): Exchange {
    return this.#respond({ said: readTyped(text), manner: 'typed' });
  }

  hear(hearing: Hearing): Exchange {
    if (hearing.kind === 'words')
      return this.#respond({ said: hearing.said, manner: hearing.isDoubtful ? 'doubtful' : 'clear' });
    return hearing.kind === 'silence'
      ? { heard: '', outcome: 'silence', commands: '', note: 'No speech was heard.' }
      : { heard: '', outcome: 'unknown', commands: '', note: 'No command was recognised.' };
  }

  #respond(words: Pick<Turn, 'said' | 'manner'>): Exchange {
    const { repertoire, selection } = this;
    const reply = this.#dialogue.respond({ ...words, repertoire, selection });
    if (reply.kind === 'act') reply.orders.forEach((order) => this.#follow(order));
    const heard = textOf(words.said);
    return {
      heard,
      commands: 'orders' in reply ? formatOrders(reply.orders) : '',
      ...describe(reply, heard),
    };
  }

  #follow(order: Order): void {
    if (order.kind === 'select') this.selection = order.word;
    if (order.kind !== 'request') return;
    if (order.name === 'search') this.#modes.add('hits');
    if (order.name === 'sleep') this.#modes.add('asleep');
    if (order.name === 'wake') this.#modes.delete('asleep');
  }
}

function describe(reply: Reply, heard: string): Pick<Exchange, 'outcome' | 'note'> {
  switch (reply.kind) {
    case 'act':
      return { outcome: 'accepted' };
    case 'confirm':
      return reply.scruple === 'doubt'
        ? { outcome: 'doubtful', note: `Not sure of “${heard}” (${formatOrders(reply.orders)}).` }
        : { outcome: 'accepted', note: 'The window would ask before doing this.' };
    case 'choose':
      return { outcome: 'ambiguous', note: `Which “${reply.form}”: word ${reply.ids.join(' or ')}?` };
    case 'cancelled':
      return { outcome: 'cancelled' };
    case 'refused':
      return { outcome: 'refused', note: reply.reason.text };
    case 'unknown':
      return {
        outcome: 'unknown',
        note: heard && `“${heard}” is no command here. --phrases lists what can be said.`,
      };
  }
}
