import type {Choices} from '../../choices.js';
import type {Place} from './places.js';
import {reassignable} from './regions.js';
import type {Scope} from './scope.js';

/** A variable that `++` may change. */
export function counterToUpdate(scope: Scope): Place | undefined {
  const {declined} = scope.program.swarm;
  return reassignable(
    scope,
    ({type, variable}) => type.kind === 'number' && (variable.uncaptured === true || declined),
  );
}

export function updateOf(choices: Choices, code: string): string {
  return choices.pick([`${code}++`, `${code}--`, `++${code}`, `--${code}`]);
}
