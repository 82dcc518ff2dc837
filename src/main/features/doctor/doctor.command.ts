import type { Command } from 'commander';
import { causeOf } from '#core/common';
import { runPipeline, TITLE_LIST } from '#core/features/suggestions';
import { checkSpeechModels } from '#main/features/speech/contract.js';
import { checkTitleSource } from '#main/features/suggestions/contract.js';
import { homeFolder } from '#main/files/installation.js';
import { EXIT_FINDINGS, writeResult } from '#main/terminal/output.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';
import { version } from '#package.json';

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
  // Each check loads its own library, so that a missing one is reported and the rest are still checked.
  const checks: Record<string, Check> = {
    runtime: checkRuntime,
    store: async () => (await import('#main/store/check-store.js')).checkStore(homeFolder()),
    'speech models': checkSpeechModels,
    'English rules': checkEnglish,
    'title list': () => (titles === '' ? 'no file or endpoint is configured' : checkTitleSource(titles)),
  };
  for (const [name, check] of Object.entries(checks)) {
    let line: string;
    try {
      line = `ok      ${name}: ${await check()}`;
    } catch (error) {
      line = `FAILED  ${name}: ${causeOf(error)}`;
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
  const { tags = [] } = await runPipeline('The pears fell.');
  const found = tags.map(({ upos }) => upos).join(' ');
  if (found !== 'DET NOUN VERB PUNCT') throw new Error(`A test sentence was tagged "${found}".`);
  return 'a test sentence is tagged and parsed';
}
