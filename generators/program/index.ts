import type {CaseGenerator, GeneratedCase, GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import {braces, indent} from './builder/text.js';
import {CONSTRUCTS} from './constructs/index.js';
import {drawFlags} from './flags.js';
import {buildModule, type GeneratedModule, printImports} from './module.js';
import {buildRoutes} from './routes/index.js';
import {countPairs} from './routes/pairs.js';
import {STEPS} from './routes/steps/index.js';

const STRICT_SHARE = 0.1;
const PRODUCTION_SHARE = 0.25;

/** Of every seven cases in a row, four are modules of routes and three are large programs. */
const [CYCLE, ROUTE_CASES] = [7, 4];

function drawModule(choices: Choices, options: GeneratorOptions): GeneratedModule {
  const turn = choices.turn ?? choices.integer(0, 2 ** 30);
  return turn % CYCLE < ROUTE_CASES && options.size === undefined
    ? buildRoutes(choices, options, Math.floor(turn / CYCLE) * ROUTE_CASES + (turn % CYCLE))
    : buildModule(choices, {...options, allowHook: true});
}

function buildCase(choices: Choices, options: GeneratorOptions): GeneratedCase {
  const module = drawModule(choices, options);
  // StrictMode does nothing in production.
  const isProduction = choices.chance(PRODUCTION_SHARE);
  const isStrict = !isProduction && choices.chance(STRICT_SHARE);
  return printCase(module, [
    ...(options.varyOptions ? [drawFlags(choices)] : []),
    ...(isProduction ? ['// @build production'] : []),
    ...(isStrict ? ['// @strict'] : []),
  ]);
}

export function printCase(module: GeneratedModule, pragmas: readonly string[] = []): GeneratedCase {
  const {header = [], imports, declarations, name, renders, extension, constructs, pairs} = module;
  const entry = braces([
    `fn: ${name},`,
    `params: [${renders[0]}],`,
    `sequentialRenders: [\n${indent(renders.join(',\n'))},\n],`,
  ]);
  const lines = [
    ...pragmas,
    ...header,
    ...printImports(imports),
    declarations,
    `export const FIXTURE_ENTRYPOINT = ${entry};`,
  ];
  return {source: `${lines.join('\n')}\n`, extension, constructs, ...(pairs && {pairs})};
}

export const programGenerator: CaseGenerator = {
  constructs: [...new Set([...CONSTRUCTS, ...STEPS].map(({name}) => name))],
  countPairs,
  arbitrary: options => arbitraryFrom(choices => buildCase(choices, options)),
};
