import {existsSync} from 'node:fs';
import path from 'node:path';
import gte from 'semver/functions/gte.js';
import {firstLineOf, InputError} from '../../../case/errors.js';
import {readText} from '../../../case/read.js';
import {packageSeenFrom} from '../../../subjects/packages.js';
import {HOOK_FILES} from './hook-files.js';
import type {RunPlan} from './protocol.js';

/** How the project runs its tests. */
export interface TestCommand {
  runner: 'vitest' | 'jest';
  /** Such as `vitest@4.1.0`. */
  label: string;
  /** The script for Node to run. */
  program: string;
  words: string[];
  environment: Record<string, string>;
}

interface Manifest {
  bin?: string | Record<string, string>;
  scripts?: Record<string, string>;
}

/** By the name of the program. Those with a `subcommand` start Jest with a config of their own. */
const PROGRAMS: Record<string, {runner: TestCommand['runner']; packageName: string; subcommand?: string}> = {
  vitest: {runner: 'vitest', packageName: 'vitest'},
  craco: {runner: 'jest', packageName: '@craco/craco', subcommand: 'test'},
  'react-app-rewired': {runner: 'jest', packageName: 'react-app-rewired', subcommand: 'test'},
  'react-scripts': {runner: 'jest', packageName: 'react-scripts', subcommand: 'test'},
  jest: {runner: 'jest', packageName: 'jest'},
};
const LIKELIEST_SCRIPTS = ['test', 'test:unit', 'test:ci', 'test:run'];
/** Options that would make the run wait, stop early, leave tests out or write files. */
const UNWANTED =
  /^(?:-u|-w|-b|-o|--(?:no-)?(?:coverage.*|collect-?coverage.*|watch.*|ui|open|run|ci|reporters?|output-?file.*|json|update.*|bail|changed.*|only-?changed|shard|cache|pass-?with-?no-?tests|allow-?only|force-?exit|test-?results-?processor|test-?sequencer))(?:=|$)/i;
const TAKES_A_VALUE =
  /^--(?:reporters?|output-?file.*|bail|shard|changed-?since|coverage[.A-Z-].+|collect-?coverage-?from|test-?results-?processor|test-?sequencer)$/;

/** The command that `given` spells, or else the one in the scripts of package.json, or else the runner that is installed. */
export function findTestCommand(root: string, given?: string): TestCommand {
  const {scripts = {}} = manifestIn(root);
  const names = [...LIKELIEST_SCRIPTS, ...Object.keys(scripts).filter(name => /test|jest/.test(name))];
  const installed = Object.entries(PROGRAMS).filter(([, {packageName}]) => packageSeenFrom(root, packageName));
  const lines =
    given === undefined
      ? [
          ...names.map(name => scripts[name] ?? ''),
          ...installed.map(([name, {subcommand = ''}]) => `${name} ${subcommand}`),
        ]
      : [given];
  for (const words of lines.flatMap(commandsIn)) {
    const command = commandOf(words, root);
    if (command) return command;
  }
  if (given !== undefined)
    throw new InputError(
      `--test-command: expected a call of vitest, jest or react-scripts test, not ${JSON.stringify(given)}`,
    );
  throw new InputError(
    '--tests: neither Vitest nor Jest is installed here; run it in the folder that you run your tests in',
  );
}

/** What Node is given for one run. */
export function argumentsFor({runner, program, words}: TestCommand, {root, hooksFolder, files}: RunPlan): string[] {
  const hook = (name: keyof typeof HOOK_FILES): string => path.join(hooksFolder, HOOK_FILES[name]);
  const isAtLeast = (name: string, version: string): boolean =>
    gte(packageSeenFrom(root, name)?.version ?? '0.0.0', version);
  if (runner === 'vitest') {
    // Vitest runs the files that match any filter, so the script's own must go when we name some.
    const isFilter = (word: string, index: number): boolean =>
      !word.startsWith('-') && !/^-[^=]*$/.test(words[index - 1] ?? '');
    const own = files ? words.filter((word, index) => !isFilter(word, index)) : words;
    const filters =
      files?.map(file => path.relative(root, file)).map(file => (file.startsWith('-') ? `./${file}` : file)) ?? [];
    return [
      program,
      'run',
      ...filters,
      ...own,
      `--reporter=${hook('vitestReporter')}`,
      '--coverage.enabled=false',
      '--allowOnly',
      ...(isAtLeast('vitest', '5.0.0-0') ? ['--fsModuleCache=false'] : []),
    ];
  }
  return [
    program,
    ...words,
    ...'--ci --watchAll=false --coverage=false --bail=0 --forceExit --silent --reporters=default'.split(' '),
    `--testSequencer=${hook('jestSequencer')}`,
    // The project's own would write a file.
    `--testResultsProcessor=${hook('jestResults')}`,
    // Tests that are shuffled must come in the same order on both sides.
    ...(isAtLeast('jest', '29.2.0') ? ['--seed=1'] : []),
  ];
}

/** The words of each command in a line of shell. */
function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [word] of line.matchAll(/[;&|]+|(?:"[^"]*"|'[^']*'|[^\s;&|"'])+/g)) {
    if (/^[;&|]/.test(word)) commands.push([]);
    else commands.at(-1)?.push(word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  return commands;
}

function commandOf(words: string[], root: string): TestCommand | undefined {
  const nameOf = (word: string): string => path.basename(word).replace(/\.[cm]?js$/, '');
  // In `npm run jest`, that is the name of another script.
  const at = words.findIndex((word, index) => Object.hasOwn(PROGRAMS, nameOf(word)) && words[index - 1] !== 'run');
  const name = nameOf(words[at] ?? '');
  const known = PROGRAMS[name];
  if (!known || (known.subcommand && !words.slice(at).includes(known.subcommand))) return undefined;
  const installed = packageSeenFrom(root, known.packageName);
  if (!installed) throw new InputError(`--tests: the tests are run by ${known.packageName}, which is not installed`);
  const {bin} = manifestIn(installed.directory);
  return {
    runner: known.runner,
    label: `${known.packageName}@${installed.version}`,
    program: path.join(installed.directory, (typeof bin === 'string' ? bin : bin?.[name]) ?? ''),
    words: wantedOf(words.slice(at + 1), known.runner),
    environment: environmentOf(words.slice(0, at)),
  };
}

function wantedOf(words: string[], runner: TestCommand['runner']): string[] {
  // For Jest, `-w` is the number of workers.
  const isUnwanted = (word: string): boolean => UNWANTED.test(word) && !(runner === 'jest' && word.startsWith('-w'));
  return words.filter((word, index) => {
    const isSubcommand =
      runner === 'vitest' && /^(?:run|watch|dev)$/.test(word) && !words[index - 1]?.match(/^--(?:mode|project)$/);
    const isValue = TAKES_A_VALUE.test(words[index - 1] ?? '') && !word.startsWith('-');
    return !isUnwanted(word) && !isSubcommand && !isValue;
  });
}

/** From the words before the program, as in `cross-env TZ=UTC node --experimental-vm-modules`. */
function environmentOf(words: string[]): Record<string, string> {
  const environment: Record<string, string> = {};
  for (const [, name = '', value = ''] of words
    .map(word => /^(\w+)=([^]*)$/.exec(word))
    .filter(match => match !== null)) {
    environment[name] = value.replace(/\$\{?(\w+)\}?/g, (_, other: string) => process.env[other] ?? '');
  }
  const forNode = words.includes('node') ? words.filter(word => /^--(?:experimental|no-|max-old)/.test(word)) : [];
  if (forNode.length === 0) return environment;
  return {
    ...environment,
    NODE_OPTIONS: [environment['NODE_OPTIONS'] ?? process.env['NODE_OPTIONS'], ...forNode].join(' ').trim(),
  };
}

function manifestIn(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  try {
    return existsSync(file) ? (JSON.parse(readText(file)) as Manifest) : {};
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
}
