import type {Command} from 'commander';
import {plainText} from '../../../reports/text.js';
import {plural} from '../../../reports/words.js';
import {optionsOf, withCheckFlags} from '../flags.js';
import {log, print, printJson} from '../output.js';

export function addShrink(program: Command): void {
  const command = program
    .command('shrink')
    .description('print the smallest case that fails in the same way')
    .argument('<file>', 'a case that differs')
    .option('--out <file>', 'write it to this file');
  withCheckFlags(command).action((file: string) => shrink(command, file));
}

async function shrink(command: Command, file: string): Promise<void> {
  const options = await optionsOf(command);
  const {out, json} = command.opts<{out?: string; json?: boolean}>();
  const [{readCase}, {movedTo}, {writeText}, {shrinkCase}] = await Promise.all([
    import('../../case/read.js'),
    import('../../case/move.js'),
    import('../../case/write.js'),
    import('../../commands/shrink/index.js'),
  ]);
  const original = readCase(file);
  const {testCase, difference, checks, subjects} = await shrinkCase(original, options, file);
  const {source} = out === undefined ? testCase : movedTo(testCase, out);
  const lines = (text: string): number => text.trimEnd().split('\n').length;
  log(
    `From ${plural(lines(original.source), 'line')} to ${lines(source)}, in ${plural(checks, 'check')}: ${difference.message}`,
  );

  const printSource = (): void => print((process.stdout.isTTY ? plainText(source) : source).trimEnd());
  try {
    if (out !== undefined) writeText(out, source);
  } catch (error) {
    // The work is not lost with the file.
    printSource();
    throw error;
  }
  if (json) printJson({format: 1, subjects, file: out ?? null, source, lines: lines(source), checks, difference});
  else if (out === undefined) printSource();
}
