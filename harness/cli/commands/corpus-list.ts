import type {Command} from 'commander';
import {catalogueText} from '../../../reports/catalogue.js';
import {selectEntries} from '../../corpus/load.js';
import {EXIT, raiseExit} from '../exit.js';
import {optionsOf} from '../flags.js';
import {log, print, printJson, styleOf} from '../output.js';

export async function corpusList(command: Command, pattern: string | undefined): Promise<void> {
  const {entries, problems} = await selectEntries(await optionsOf(command), pattern);
  for (const {problem} of problems) log(`lockstep: ${problem}`);
  if (problems.length > 0) raiseExit(EXIT.badInput);
  if (!command.opts().json) return print(catalogueText(entries, styleOf()));
  printJson({
    format: 1,
    entries: entries.map(
      ({name, cause, file, description, shipped, testCase: {target}, pragmas: {fails, report = null}}) => ({
        name,
        cause,
        file,
        target,
        description,
        fails,
        report,
        shipped,
      }),
    ),
  });
}
