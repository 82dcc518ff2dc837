import { once } from 'node:events';
import { type FileContent, writeAtomically } from '#main/files/atomic-write.js';

/** Findings, or a refused command. */
export const EXIT_FINDINGS = 1;
/** A wrong call, or input that cannot be read. A `UserError` that a command lets through ends with it. */
export const EXIT_BAD_INPUT = 2;

/** Writes a result to the file named by `-o`, or else to standard output. */
export async function writeResult(content: FileContent, outputPath?: string): Promise<void> {
  if (outputPath !== undefined && outputPath !== '-') return writeAtomically(outputPath, content);
  for await (const chunk of typeof content === 'string' || content instanceof Uint8Array
    ? [content]
    : content) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

/** Writes a line that is no part of the result to standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}
