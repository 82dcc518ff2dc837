import type { Command } from 'commander';
import { version } from '../../../../package.json';
import { TITLE_LIST } from '../../../core/annotate/settings.js';
import { checkTitleSource } from '../../files/title-sources.js';
import { homeFolder } from '../../installation.js';
import { peekSetting } from '../../workbench/settings/settings-file.js';
import { EXIT_FINDINGS, writeResult } from '../output.js';

/** It describes a part that works, and throws about one that does not. */
type Check = () => string | Promise<string>;

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check the runtime, the store, the speech models and the title list')
    .option('--titles <file|url>', 'check this title list instead of that of the settings')
    .action(doctor);
}

async function doctor({
  titles = peekSetting(homeFolder(), TITLE_LIST),
}: {
  titles?: string;
}): Promise<void> {
  // Each part is loaded by its own check, so that a missing one is reported and the rest are still checked.
  const checks: Record<string, Check> = {
    runtime: checkRuntime,
    store: async () => (await import('../../store/check-store.js')).checkStore(homeFolder()),
    'speech models': async () => (await import('../../workers/speech/check-models.js')).checkSpeechModels(),
    'English rules': checkEnglish,
    'title list': () => (titles === '' ? 'no file or endpoint is configured' : checkTitleSource(titles)),
  };
  for (const [name, check] of Object.entries(checks)) {
    let line: string;
    try {
      line = `ok      ${name}: ${await check()}`;
    } catch (error) {
      line = `FAILED  ${name}: ${error instanceof Error ? error.message : String(error)}`;
      process.exitCode = EXIT_FINDINGS;
    }
    await writeResult(`${line}\n`);
  }
}

function checkRuntime(): string {
  const { node, icu, napi } = process.versions;
  if (icu === undefined || !('Segmenter' in Intl))
    throw new Error(`Node ${node} was built without Unicode's data (ICU).`);
  return `Espalier ${version}, Node ${node}, Node-API ${napi}, ICU ${icu}, ${process.platform} ${process.arch}`;
}

async function checkEnglish(): Promise<string> {
  const { runPipeline } = await import('../../../core/annotate/pipeline/run.js');
  const { tags = [] } = await runPipeline('The pears fell.');
  const found = tags.map(({ upos }) => upos).join(' ');
  if (found !== 'DET NOUN VERB PUNCT') throw new Error(`A test sentence was tagged "${found}".`);
  return 'a test sentence is tagged and parsed';
}
