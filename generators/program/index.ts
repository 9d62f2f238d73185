import type {CaseGenerator, GeneratedCase, GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import {braces, indent} from './builder/text.js';
import {CONSTRUCTS} from './constructs/index.js';
import {drawFlags} from './flags.js';
import {buildModule, printImports} from './module.js';

const STRICT_SHARE = 0.1;
const PRODUCTION_SHARE = 0.25;

function buildCase(choices: Choices, options: GeneratorOptions): GeneratedCase {
  const {imports, declarations, name, renders, extension, constructs} = buildModule(choices, {
    ...options,
    allowHook: true,
  });
  // StrictMode does nothing in production.
  const isProduction = choices.chance(PRODUCTION_SHARE);
  const isStrict = !isProduction && choices.chance(STRICT_SHARE);
  const entry = braces([
    `fn: ${name},`,
    `params: [${renders[0]}],`,
    `sequentialRenders: [\n${indent(renders.join(',\n'))},\n],`,
  ]);
  const lines = [
    ...(options.varyOptions ? [drawFlags(choices)] : []),
    ...(isProduction ? ['// @build production'] : []),
    ...(isStrict ? ['// @strict'] : []),
    ...printImports(imports),
    declarations,
    `export const FIXTURE_ENTRYPOINT = ${entry};`,
  ];
  return {source: `${lines.join('\n')}\n`, extension, constructs};
}

export const programGenerator: CaseGenerator = {
  constructs: CONSTRUCTS.map(construct => construct.name),
  arbitrary: options => arbitraryFrom(choices => buildCase(choices, options)),
};
