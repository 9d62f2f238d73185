// How much of the Babel plugin do generated programs run, under its default options?
import {readFileSync} from 'node:fs';
import {Session} from 'node:inspector/promises';
import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {transformSync} from '@babel/core';
import {sampleAt} from '../generators/choices.js';
import {programGenerator} from '../generators/program/index.js';
import {flags} from './reach-flags.js';
import {type CoveredRange, type Section, sectionsOf, shareRun} from './reach-lines.js';

const TRIVIAL = 'function Component({name}) { return <b>{name}</b>; }';
const SECTIONS_SHOWN = 15;

const require = createRequire(import.meta.url);
const bundlePath = require.resolve('babel-plugin-react-compiler');
const bundle = readFileSync(bundlePath, 'utf8');
const session = new Session();
session.connect();
await session.post('Profiler.enable');
// Before the plugin loads, or its top level would not count.
await session.post('Profiler.startPreciseCoverage', {callCount: true, detailed: true});
const plugin = require(bundlePath).default;

/** Whether the plugin memoized anything. */
function compile(source: string, extension: string): boolean {
  let isMemoized = false;
  const logEvent = (_file: unknown, event: {memoSlots?: number}): void =>
    void (isMemoized ||= Boolean(event.memoSlots));
  const syntax: ('jsx' | 'typescript')[] = extension === '.tsx' ? ['jsx', 'typescript'] : ['jsx'];
  const isolated = {babelrc: false, configFile: false, browserslistConfigFile: false, code: false} as const;
  transformSync(source, {
    ...isolated,
    filename: `case${extension}`,
    parserOpts: {plugins: syntax},
    plugins: [[plugin, {logger: {logEvent}}]],
  });
  return isMemoized;
}

async function takeCoverage(): Promise<Section[]> {
  const {result} = await session.post('Profiler.takePreciseCoverage');
  const script = result.find(({url}) => url === pathToFileURL(bundlePath).href);
  return sectionsOf(bundle, script?.functions.flatMap((each): CoveredRange[] => each.ranges) ?? []);
}

function percent(sections: readonly Section[]): string {
  return `${(shareRun(sections) * 100).toFixed(1)}%`;
}

const runs = Number(flags.runs);
const arbitrary = programGenerator.arbitrary({react: require('react').version});
let memoized = 0;
if (runs === 0) compile(TRIVIAL, '.jsx');
for (let index = 0; index < runs; index++) {
  const {source, extension} = sampleAt(arbitrary, Number(flags.seed), index);
  if (compile(source, extension)) memoized++;
}
const sections = await takeCoverage();

console.log(
  `${runs === 0 ? 'One trivial component runs' : `${runs} generated programs run`} ${percent(sections)} of the plugin's lines.\n`,
);
if (runs > 0) console.log(`It memoized ${memoized} of them.\n`);
console.log('Most lines missed:');
for (const section of sections.toSorted((a, b) => b.missed.length - a.missed.length).slice(0, SECTIONS_SHOWN)) {
  console.log(`${String(section.missed.length).padStart(6)}  ${percent([section]).padStart(6)} run  ${section.name}`);
}
const lines = bundle.split('\n');
for (const {name, missed} of sections) {
  if (flags.missed === undefined || !name.includes(flags.missed)) continue;
  console.log(`\n// ${name}\n${missed.map(line => `${line}: ${lines[line - 1]}`).join('\n')}`);
}
