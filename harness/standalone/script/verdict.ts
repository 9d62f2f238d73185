import {visible} from '../../execution/text.js';
import {installedPackage} from './packages.js';

/** Prints the problems and exits: 1 when there are any, 0 when there are none, and 2 when the case cannot run. */
export async function conclude(packages: string[], findProblems: () => Promise<string[]>): Promise<void> {
  let [lines, status] = [['The bug does not show.'], 0];
  try {
    for (const name of packages) console.log(`Using ${name} ${installedPackage(name).version}`);
    const problems = await findProblems();
    if (problems.length > 0) [lines, status] = [[...problems.map(text => `WRONG: ${text}`), 'The bug shows.'], 1];
  } catch (error) {
    [lines, status] = [[`The case cannot run: ${(error as Error)?.message}`], 2];
  }
  process.stdout.write(`${lines.join('\n').replace(/[^\n]+/g, visible)}\n`, () => process.exit(status));
}
