import {distance} from 'fastest-levenshtein';
import type {Json} from '../../case/types.js';
import {compilerLabel} from '../resolve.js';
import type {CompilerSubject} from '../types.js';
import type {Backend, CompilerOptions, OptionNames} from './types.js';

/** The Babel plugin's options outside `environment`, for a compiler that cannot tell its own. */
const USUAL_OPTIONS = `compilationMode customOptOutDirectives dynamicGating enableReanimatedCheck environment
  eslintSuppressionRules flowSuppressions gating ignoreUseNoForget noEmit outputMode panicThreshold sources target`.split(
  /\s+/,
);
const MOST_TYPOS = 3;

export function guessOptionsOfFlag(flag: string, value: Json): CompilerOptions {
  return USUAL_OPTIONS.includes(flag) ? {[flag]: value} : {environment: {[flag]: value}};
}

function nearest(key: string, names: string[]): string | undefined {
  const away = (name: string): number => distance(key.toLowerCase(), name.toLowerCase());
  return names.filter(name => away(name) <= Math.min(MOST_TYPOS, key.length / 3)).sort((a, b) => away(a) - away(b))[0];
}

/** One sentence for each key that the compiler would ignore without a word. */
export function unknownOptions(options: CompilerOptions, backend: Backend, subject: CompilerSubject): string[] {
  const label = compilerLabel(subject);
  const names = backend.optionNames?.();
  const inner = typeof options['environment'] === 'object' ? Object.keys(options['environment'] ?? {}) : [];
  const keys = [...Object.keys(options), ...inner.map(key => `environment.${key}`)];
  const known = pathsOf(names ?? {top: USUAL_OPTIONS, environment: []});
  return keys
    .filter(key => !known.includes(key))
    .flatMap(key => {
      const last = key.replace('environment.', '');
      const lastParts = known.map(name => name.replace('environment.', ''));
      const meant = known[lastParts.indexOf(nearest(last, lastParts) ?? '')];
      // A compiler that cannot tell may well have options of its own.
      if (!names && meant === undefined) return [];
      const hint = meant === undefined ? '' : `; did you mean "${meant}"?`;
      return [`--compiler-options: ${label} ${names ? 'has' : 'probably has'} no option ${JSON.stringify(key)}${hint}`];
    });
}

function pathsOf({top, environment}: OptionNames): string[] {
  return ['environment', ...top, ...environment.map(name => `environment.${name}`)];
}
