// ESPALIER_BENCH_COPIES=5 leaves out the ten million words. Peak memory is read from /proc, so this needs Linux.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createBirpc } from 'birpc';
import { parse, stringify } from 'devalue';
import { dataPath } from '../../e2e/corpora/data.js';
import { ROOT, startServer } from '../../e2e/support/hosts.js';
import { type Bench, percentile, repeatedTreebank, timeMs } from '../measure.js';

const MOST_GROWTH = 12;
const ADJ_NOUN = 'ADJ+NOUN';
const QUERIES = readFileSync(dataPath('search', 'en_ewt-dev.counts.tsv'), 'utf8').match(/(?<=\t).+/g);
const CONLLUP = `const texts = fs.readFileSync(process.argv[1], 'utf8').trim().split('\\n\\n');
  const { sentenceConllToJson } = require('conllup/lib/conll');
  console.log(texts.map((text) => sentenceConllToJson(text)).length);`;
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

type Measures = Awaited<ReturnType<typeof measure>>;

export async function run(bench: Bench) {
  const path = repeatedTreebank(bench, 5);
  const conllup = await median(3, () => runNode(['-e', CONLLUP, path]));
  bench.report({ name: '1M words: conllup parses the file', value: conllup.ms, unit: 'ms' });
  bench.report({ name: '1M words: conllup, peak memory', value: conllup.peakMb, unit: 'MB' });
  const small = await measure(bench, path, 3);
  const { ms } = conllup;
  publish(bench, '1M', small, {
    coldMs: ms / 4,
    coldMb: 400,
    openMs: ms / 2,
    reopenMs: ms / 10,
    sequenceMs: 10,
    slowestMs: 100,
    peakMb: 500,
  });
  if (process.env.ESPALIER_BENCH_COPIES === '5') return;

  const large = await measure(bench, repeatedTreebank(bench, 50), 1);
  const grown = Object.fromEntries(Object.entries(small).map(([name, value]) => [name, value * MOST_GROWTH]));
  publish(bench, '10M', large, {
    ...grown,
    coldMb: undefined,
    restartMs: undefined,
    editMs: undefined,
    peakMb: 2048,
  });
}

function publish({ report }: Bench, size: string, measures: Measures, limits: Partial<Measures>) {
  const names: Record<keyof Measures, string> = {
    coldMs: 'espalier search --count, cold',
    coldMb: 'espalier search --count, peak memory',
    openMs: 'first open, until stored and searchable',
    reopenMs: 'reopen, until the first count',
    restartMs: 'start of the program, until the first count',
    sequenceMs: `warm ${ADJ_NOUN}`,
    slowestMs: `slowest of the ${QUERIES.length} shared queries, warm`,
    editMs: 'an edit, until the count is current',
    peakMb: 'main process with its workers, peak memory',
  };
  for (const [key, name] of Object.entries(names)) {
    report({
      name: `${size} words: ${name}`,
      value: measures[key],
      unit: key.endsWith('Mb') ? 'MB' : 'ms',
      atMost: limits[key],
    });
  }
}

async function median<Result extends { ms: number }>(
  rounds: number,
  work: (round: number) => Promise<Result>,
) {
  const results: Result[] = [];
  for (let round = 0; round < rounds; round++) results.push(await work(round));
  const middle = percentile(
    results.map(({ ms }) => ms),
    50,
  );
  return results.find(({ ms }) => ms === middle);
}

async function runNode(args: string[]) {
  let result;
  const ms = await timeMs(
    () =>
      (result = spawnSync(process.execPath, ['--import', PRINT_PEAK, ...args], {
        cwd: ROOT,
        encoding: 'utf8',
      })),
  );
  if (result.status !== 0) throw new Error(result.stderr);
  return { ms, peakMb: Number(result.stderr) / 1024, output: Number(result.stdout) };
}

async function measure({ scratch }: Bench, path: string, rounds: number) {
  const cold = await median(rounds, () =>
    runNode([join(ROOT, 'bin/espalier.js'), 'search', ADJ_NOUN, path, '--count']),
  );
  const home = join(scratch, 'home');
  const firstCount = async (client: Client) => {
    const count = await client.count(ADJ_NOUN);
    if (count !== cold.output)
      throw new Error(`The workbench counts ${count}, and the command line ${cold.output}`);
  };

  const opening = await median(rounds, () => {
    rmSync(home, { recursive: true, force: true });
    return withServer(home, async (client) => {
      await client.call('chooser.choose', path);
      const ms = await timeMs(async () => {
        await client.call('documents.open', [path]);
        await client.loaded();
        await client.call('search.indexed');
        await firstCount(client);
      });
      return { ms, peakMb: client.peakMb() };
    });
  });
  const restart = await median(rounds, async () => {
    const start = performance.now();
    return withServer(home, async (client) => (await firstCount(client), { ms: performance.now() - start }));
  });
  const close = async (client: Client) => client.call('documents.close', await client.documentId());
  await withServer(home, close);
  const reopen = (client: Client) =>
    timeMs(async () => (await client.call('documents.open', [path]), firstCount(client)));
  const reopening = await median(rounds, () =>
    withServer(home, async (client) => {
      await client.call('chooser.choose', path);
      const ms = await reopen(client);
      await close(client);
      return { ms };
    }),
  );
  const warm = await withServer(home, async (client) => {
    await client.call('chooser.choose', path);
    await reopen(client);
    return measureWarm(client);
  });
  return {
    ...{
      coldMs: cold.ms,
      coldMb: cold.peakMb,
      openMs: opening.ms,
      reopenMs: reopening.ms,
      restartMs: restart.ms,
    },
    ...warm,
    peakMb: Math.max(opening.peakMb, warm.peakMb),
  };
}

async function measureWarm(client: Client) {
  // Spaces after a query make it a new one, of which no count is remembered.
  const timeQuery = async (query: string, rounds: number) =>
    (
      await median(rounds, async (round) => ({
        ms: await timeMs(() => client.count(query + ' '.repeat(round + 1))),
      }))
    ).ms;
  const times = [];
  for (const query of QUERIES) times.push(await timeQuery(query, 5));
  const sequenceMs = await timeQuery(`  ${ADJ_NOUN}`, 21);

  const documentId = await client.documentId();
  await client.count(ADJ_NOUN);
  const edit = await median(11, async (round) => {
    const { key, text } = await client.call('sentences.at', documentId, round * 5000);
    const ms = await timeMs(async () => {
      await client.call('editing.run', { documentId, key, text, selection: null }, 'tag 1 SYM');
      await client.count(ADJ_NOUN);
    });
    return { ms };
  });
  return { sequenceMs, slowestMs: Math.max(...times), editMs: edit.ms, peakMb: client.peakMb() };
}

type Client = Awaited<ReturnType<typeof connect>>;

async function withServer<Result>(home: string, work: (client: Client) => Promise<Result>) {
  const { server, url, stop } = await startServer({ home, paths: [] });
  try {
    return await work(await connect(new URL(url), server.pid));
  } finally {
    await stop();
  }
}

/** Calls the workbench as its window does. */
async function connect({ host, search }: URL, pid: number) {
  const socket = new WebSocket(`ws://${host}/api${search}`);
  const news = new EventTarget();
  const rpc = createBirpc<{ call(method: string, args: unknown[]) }>(
    { emit: () => news.dispatchEvent(new Event('news')) },
    {
      post: (data) => socket.send(data),
      on: (listener) => socket.addEventListener('message', ({ data }) => listener(data)),
      serialize: (packet) => stringify(packet),
      deserialize: (data) => parse(data),
      timeout: -1,
    },
  );
  await once(socket, 'open');
  const call = async (method: string, ...args: unknown[]) => {
    const reply = await rpc.call(method, args);
    if (!reply.ok) throw new Error(reply.error.text);
    return reply.value;
  };
  const document = async () => (await call('documents.list')).summaries[0];
  return {
    call,
    documentId: async () => (await document()).id,
    async loaded() {
      for (
        let next = once(news, 'news');
        (await document()).loadedFraction !== null;
        next = once(news, 'news')
      )
        await next;
    },
    async count(query: string) {
      for (;;) {
        const summary = await call('search.advance', {
          query,
          enhanced: false,
          documentIds: null,
          keys: [],
          cell: [],
        });
        if (summary?.isDone) return summary.hitCount;
      }
    },
    peakMb: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024,
  };
}
