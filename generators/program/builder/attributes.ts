import {primitiveType} from './draw-type.js';
import type {Scope} from './scope.js';
import {BOOLEAN, nullable, NUMBER, STRING} from './types.js';

/** Up to two attributes, each with a space before it. */
export function attributes(scope: Scope): string {
  const {choices} = scope;
  const writers = [
    (): string => `title={${scope.value(STRING)}}`,
    (): string => `className=${choices.pick(['"a b"', "'c'", '""'])}`,
    (): string => `data-state={${scope.value(nullable(primitiveType(choices)))}}`,
    (): string => `hidden${choices.chance(0.3) ? '' : `={${scope.value(BOOLEAN)}}`}`,
    (): string => `style={{order: ${scope.operand(NUMBER)} | 0}}`,
  ];
  const chosen = choices.shuffle(writers).slice(0, choices.pick([0, 1, 1, 2]));
  return chosen.map(write => ` ${write()}`).join('');
}
