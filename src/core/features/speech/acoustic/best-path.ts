import { FRAME_MS } from './features.js';
import type { Likelihoods } from './likelihoods.js';
import type { PhoneGraph } from './phone-graph.js';
import type { Junction, Lexeme, PhoneNode, Trail } from './phone-node.js';

interface PathWord {
  readonly word: Lexeme;
  readonly beginMs: number;
  readonly endMs: number;
  /** How well it explains its frames, without the weights of the grammar. */
  readonly nats: number;
}

export interface Path {
  readonly words: readonly PathWord[];
  /** Of all its words, with the weights of the grammar. */
  readonly nats: number;
}

/** Speech that fits no words keeps everything in play. The beam narrows while more nodes than this are. */
const MOST_NODES = 2500;
const NARROWING = 0.92;

/**
 * The likeliest way through a graph, by Viterbi's method. A path is given up once it lies `beamNats` below the best;
 * undefined when none is left to reach the end.
 */
export function bestPath(graph: PhoneGraph, sound: Likelihoods, beamNats: number): Path | undefined {
  const search = new Search(graph);
  for (const junction of graph.starts) search.cross(junction, { nats: 0, endFrame: 0 }, -beamNats);
  let path: Path | undefined;
  for (let frame = 0, beam = beamNats; frame < sound.frameCount; frame++) {
    const least = search.advance(sound, frame) - beam;
    search.prune(least);
    beam = search.nodeCount > MOST_NODES ? beam * NARROWING : Math.min(beamNats, beam / NARROWING);
    for (const [junction, ending] of search.endPhones(frame + 1, least)) {
      const nats = ending.nats + junction.endNats;
      if (frame < sound.frameCount - 1) search.cross(junction, ending, least);
      else if (nats > (path?.nats ?? -Infinity)) path = { words: wordsOf(ending), nats };
    }
  }
  // The graph is kept for other searches.
  search.prune(Infinity);
  return path;
}

/** A path up to the end of a word. */
type Ending = Omit<Trail, 'grammarNats'>;

/** The nodes that are in play. */
class Search {
  #nodes: PhoneNode[] = [];

  constructor(private readonly graph: PhoneGraph) {}

  get nodeCount(): number {
    return this.#nodes.length;
  }

  /** Takes every path a frame further, and gives the score of the best. */
  advance(sound: Likelihoods, frame: number): number {
    let best = -Infinity;
    for (const node of this.#nodes) best = Math.max(best, node.advance(sound, frame));
    return best;
  }

  prune(leastNats: number): void {
    this.#nodes = this.#nodes.filter((node) => node.survives(leastNats));
  }

  /** Leads the paths that can leave a phone into the next of its word. Gives the best word to end at each junction. */
  endPhones(endFrame: number, leastNats: number): Map<Junction, Ending> {
    const endings = new Map<Junction, Ending>();
    for (const node of this.#nodes.slice()) {
      const nats = node.exitNats(endFrame);
      if (nats < leastNats) continue;
      const before = node.exitTrail;
      for (const next of this.graph.nextOf(node)) this.#enter(next, nats, before);
      for (const junction of this.graph.junctionsOf(node)) {
        if (nats > (endings.get(junction)?.nats ?? -Infinity))
          endings.set(junction, { word: node.spoken.word, endFrame, nats, before });
      }
    }
    return endings;
  }

  /** Leads a path into the words that follow a junction. */
  cross(junction: Junction, { word, endFrame, nats, before }: Ending, leastNats: number): void {
    for (const { node, grammarNats } of this.graph.entriesOf(junction)) {
      if (nats + grammarNats < leastNats) break;
      if (nats + grammarNats > node.entryNats)
        this.#enter(node, nats + grammarNats, { word, endFrame, nats, grammarNats, before });
    }
  }

  #enter(node: PhoneNode, nats: number, trail: Trail | undefined): void {
    if (!node.isInPlay) this.#nodes.push(node);
    node.enter(nats, trail);
  }
}

function wordsOf(last: Ending): PathWord[] {
  const words: PathWord[] = [];
  for (let ending = last; ending.before && ending.word; ending = ending.before) {
    const { word, endFrame, nats, before } = ending;
    words.push({
      word,
      beginMs: before.endFrame * FRAME_MS,
      endMs: endFrame * FRAME_MS,
      nats: nats - before.nats - before.grammarNats,
    });
  }
  return words.reverse();
}
