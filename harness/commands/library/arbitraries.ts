import type {Arbitrary} from 'fast-check';
import {pageGenerator, scheduleArbitrary as schedules} from '../../../generators/page/index.js';
import {programGenerator} from '../../../generators/program/index.js';
import {rscGenerator} from '../../../generators/rsc/index.js';
import {InputError} from '../../case/errors.js';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {packageSeenFrom} from '../../subjects/packages.js';
import {releaseOf} from '../../subjects/versions.js';
import type {GeneratedCase, GeneratorOptions} from '../../targets/types.js';

export interface ArbitraryOptions {
  /** The exact version of React to write for. Default: the one that `check` would use. */
  react?: string;
}

function generatorOptions({react}: ArbitraryOptions): GeneratorOptions {
  const version =
    react ?? (packageSeenFrom(process.cwd(), 'react-dom') ?? packageSeenFrom(PACKAGE_ROOT, 'react-dom'))?.version;
  if (!version || !/^\d+\.\d+\.\d+/.test(version))
    throw new InputError(`react: expected a version such as 19.0.0, not ${JSON.stringify(version)}`);
  return {react: releaseOf({version})};
}

/** Compiler cases. Shrink one with `shrink`: fast-check does not. */
export function programArbitrary(options: ArbitraryOptions = {}): Arbitrary<GeneratedCase> {
  return programGenerator.arbitrary(generatorOptions(options));
}

/** Server-rendering cases, each with a schedule. */
export function pageArbitrary(options: ArbitraryOptions = {}): Arbitrary<GeneratedCase> {
  return pageGenerator.arbitrary(generatorOptions(options));
}

/** Server Components cases, each with a schedule. */
export function serverTreeArbitrary(options: ArbitraryOptions = {}): Arbitrary<GeneratedCase> {
  return rscGenerator.arbitrary(generatorOptions(options));
}

/** Values for the `schedule` of a page of your own, whose resources have these keys. */
export function scheduleArbitrary(keys: readonly string[], options: ArbitraryOptions = {}): Arbitrary<string[]> {
  return schedules(keys, generatorOptions(options));
}
