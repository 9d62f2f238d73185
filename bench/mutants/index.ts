// Bugs that nobody aimed at: small random changes to the Babel plugin's passes. Do generated programs notice them?
import {cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {globSync} from 'tinyglobby';
import {arbitraryFrom, sampleAt} from '../../generators/choices.js';
import {programGenerator} from '../../generators/program/index.js';
import {fail, firstHit, userPath} from '../first-hit.js';
import {firstChanges} from './first-changes.js';
import {findSites, type Mutant, withMutant} from './sites.js';
import {type Input, SwitchedPlugin} from './switched-plugin.js';

const USAGE =
  'usage: npm run bench:mutants -- [DIR] [--seed 1] [--mutants 30] [--programs 1000] [--before DIR] [--cases 500] [--jobs N]';
const PLUGIN = 'babel-plugin-react-compiler';
/** Three mutants in five change the compiler's fixtures, so this many are drawn for each that is wanted. */
const DRAWN_PER_MUTANT = 2.5;

const {values: flags, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    seed: {type: 'string', default: '1'},
    mutants: {type: 'string', default: '30'},
    programs: {type: 'string', default: '1000'},
    before: {type: 'string'},
    cases: {type: 'string', default: '500'},
    jobs: {type: 'string'},
  },
});

function wholeNumber(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : fail(USAGE);
}

const [seed, wanted, cases] = [wholeNumber(flags.seed), wholeNumber(flags.mutants), wholeNumber(flags.cases)];
const require = createRequire(import.meta.url);
const bundlePath = require.resolve(PLUGIN);
const bundle = readFileSync(bundlePath, 'utf8');

function inputsIn(folder: string, compilationMode: Input['compilationMode']): Input[] {
  const cwd = userPath(folder);
  if (!existsSync(cwd)) fail(`${cwd}: no such folder`);
  const names = globSync('**/*.{js,jsx,ts,tsx}', {cwd, ignore: ['**/node_modules/**']}).sort();
  if (names.length === 0) fail(`${cwd}: no JavaScript or TypeScript file in it`);
  return names.map(name => ({name, source: readFileSync(path.join(cwd, name), 'utf8'), compilationMode}));
}

function generatedInputs(count: number): Input[] {
  const arbitrary = programGenerator.arbitrary({react: require('react').version});
  return Array.from({length: count}, (_, index) => {
    const {source, extension} = sampleAt(arbitrary, seed, index);
    return {name: `case${extension}`, source, compilationMode: 'infer'};
  });
}

/** After how many cases a campaign tells the mutant's behaviour from the release's. */
function casesToFinding(mutant: Mutant): number | undefined {
  const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-mutant-'));
  const copy = path.join(folder, 'node_modules', PLUGIN);
  const original = path.dirname(require.resolve(`${PLUGIN}/package.json`));
  cpSync(original, copy, {recursive: true});
  writeFileSync(path.join(copy, path.relative(original, bundlePath)), withMutant(bundle, mutant));
  mkdirSync(path.join(folder, 'node_modules/@babel'));
  const types = path.dirname(require.resolve('@babel/types/package.json'));
  symlinkSync(types, path.join(folder, 'node_modules/@babel/types'), 'junction');
  const campaign = ['compiler', '--seed', flags.seed, '--runs', flags.cases];
  const subjects = [
    '--compiler',
    `babel:${folder}`,
    '--baseline',
    `babel@${require(`${PLUGIN}/package.json`).version}`,
  ];
  const hit = firstHit([...campaign, ...subjects, ...(flags.jobs ? ['--jobs', flags.jobs] : [])]);
  rmSync(folder, {recursive: true, force: true});
  return hit?.cases;
}

if (positionals.length > 1) fail(USAGE);
// The compiler's fixtures are compiled whatever their functions are named.
const others = positionals[0] === undefined ? undefined : inputsIn(positionals[0], 'all');
const count = wholeNumber(flags.programs);
const ours = generatedInputs(count);
const before = flags.before === undefined ? undefined : inputsIn(flags.before, 'infer').slice(0, count);

const {mutants: all, loopBodies} = findSites(bundle);
const shuffled = arbitraryFrom(choices => choices.shuffle(all));
const drawn = sampleAt(shuffled, seed, 0).slice(0, others ? wanted * DRAWN_PER_MUTANT : wanted);
const plugin = new SwitchedPlugin({path: bundlePath, text: bundle}, drawn, loopBodies);
// A file that the release refuses mostly breaks a Rule of React, which no generated program may do.
const inOthers = others && firstChanges(plugin, drawn, others, {skipDeclined: true});
const mutants = drawn.filter(mutant => inOthers?.has(mutant) ?? true).slice(0, wanted);
const inOurs = firstChanges(plugin, mutants, ours);

console.log('| Mutant | Changes their file | Changes our program | Found after cases |\n| --- | --- | --- | --- |');
let seen = 0;
for (const mutant of mutants) {
  const [theirs, index] = [inOthers?.get(mutant), inOurs.get(mutant)];
  const found = index === undefined || cases === 0 ? undefined : casesToFinding(mutant);
  if (found !== undefined) seen++;
  const cells = [
    `${mutant.pass}, line ${mutant.line}: \`${mutant.description.replace(/[|`]/g, '\\$&')}\``,
    theirs === undefined ? '-' : others?.[theirs]?.name,
    index === undefined ? 'none' : index + 1,
    found ?? '-',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
const which = others ? `mutants that change the printed code of ${positionals[0]}` : 'mutants';
console.log(`\nOf ${mutants.length} ${which}, ${inOurs.size} change that of ${ours.length} of our programs.`);
if (cases > 0) console.log(`${seen} of them change behaviour within ${cases} cases.`);
if (before) {
  const {size} = firstChanges(plugin, mutants, before);
  console.log(`${size} of them change the printed code of the ${before.length} programs in ${flags.before}.`);
}
