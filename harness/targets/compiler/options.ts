import {existsSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../../case/errors.js';
import type {Case, Json, Pragmas} from '../../case/types.js';
import {unknownOptions} from '../../subjects/backends/option-names.js';
import type {Backend, CompilerOptions} from '../../subjects/backends/types.js';
import {compilerLabel} from '../../subjects/resolve.js';
import type {ReactSubject} from '../../subjects/types.js';
import type {CheckSettings} from '../types.js';

const MODES: Json[] = ['infer', 'all', 'annotation', 'syntax'];

/** The compiler's options for one case: ours, then the command line's, then the case's own pragmas. */
export function optionsFor(
  testCase: Case,
  pragmas: Pragmas,
  settings: CheckSettings,
  backend: Backend,
): {options: CompilerOptions; warnings: string[]} {
  const {compiler, react} = settings.subjects;
  const hasOwnCache = hasCompilerRuntime(react);
  const layers: CompilerOptions[] = [
    {compilationMode: 'infer', ...(hasOwnCache ? {} : {target: react.version.startsWith('17.') ? '17' : '18'})},
    settings.compilerOptions ?? {},
    settings.mode ? {compilationMode: settings.mode} : {},
  ];
  const warnings = settings.compilerOptions ? unknownOptions(settings.compilerOptions, backend, compiler) : [];
  for (const [flag, value] of Object.entries(pragmas.fixture)) {
    // It names the file's language.
    if (flag === 'flow') continue;
    const layer = backend.optionsOfFlag(flag, value);
    if (layer) layers.push(layer);
    else warnings.push(`unknown pragma @${flag}: ${compilerLabel(compiler)} has no such option`);
  }
  // A compiler that stops the build because it was asked to has not crashed. What it declines is reported anyway.
  const options = [...layers, {panicThreshold: 'none'}].reduce(merge, {});
  if (typeof options['target'] === 'number') options['target'] = String(options['target']);
  if (options['target'] === '19' && !hasOwnCache) {
    throw new InputError(`${testCase.path}: the compiler's target is 19, but React is ${react.version}; use target 18`);
  }
  if (!MODES.includes(options['compilationMode'] ?? null)) {
    throw new InputError(`${testCase.path}: compilationMode must be one of ${MODES.join(', ')}`);
  }
  return {options, warnings};
}

function merge(base: CompilerOptions, layer: CompilerOptions): CompilerOptions {
  const [before, after] = [base['environment'], layer['environment']];
  const bothSet = typeof before === 'object' && typeof after === 'object';
  return {...base, ...layer, ...(bothSet ? {environment: {...before, ...after} as Json} : {})};
}

const withRuntime = new Map<string, boolean>();

function hasCompilerRuntime({reactDirectory}: ReactSubject): boolean {
  if (!withRuntime.has(reactDirectory)) {
    withRuntime.set(reactDirectory, existsSync(path.join(reactDirectory, 'compiler-runtime.js')));
  }
  return withRuntime.get(reactDirectory) as boolean;
}
