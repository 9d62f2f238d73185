import {compilerLikeLocalName} from '../constructs/names/compiler-like-local-name.js';
import type {Program} from './program.js';
import type {Type} from './types.js';

const COMPILER_LOCALS = ['t0', 't1', 't2', '$', '$0', '_temp', '_c', 'c_0', 'bb0'];

export function localName(program: Program, type: Type): string {
  const awkward = program.draws(compilerLikeLocalName, 0.1) ? program.names.claim(COMPILER_LOCALS) : undefined;
  return awkward ?? program.names.of(type);
}
