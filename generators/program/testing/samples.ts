import type {GeneratedCase, GeneratorOptions} from '../../../harness/targets/types.js';
import {sampleAt} from '../../choices.js';
import {programGenerator} from '../index.js';

export function samples(seed: number, count: number, options: Partial<GeneratorOptions> = {}): GeneratedCase[] {
  const arbitrary = programGenerator.arbitrary({react: '19.3.1', ...options});
  return Array.from({length: count}, (_, index) => sampleAt(arbitrary, seed, index));
}

/** Cases that are one large program each, and no module of routes. */
export function largePrograms(seed: number, count: number): GeneratedCase[] {
  const arbitrary = programGenerator.arbitrary({react: '19.3.1'});
  const programs: GeneratedCase[] = [];
  for (let index = 0; programs.length < count; index++) {
    const program = sampleAt(arbitrary, seed, index);
    if (!program.pairs) programs.push(program);
  }
  return programs;
}

/** Only these constructs throw on purpose. */
export function mayThrow({constructs}: GeneratedCase): boolean {
  return constructs.includes('throw-statement') || constructs.includes('throwing-render');
}
