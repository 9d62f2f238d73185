import type {Choices} from '../../choices.js';
import {reactNamespace} from '../constructs/hooks/react-namespace.js';
import {constantOf} from './constants.js';
import {dataType} from './draw-type.js';
import type {Value} from './places.js';
import type {Program} from './program.js';
import type {Scope} from './scope.js';
import {arrayOf, BOOLEAN, nullable, NUMBER, objectOf, STRING, type Type, UNKNOWN} from './types.js';

const COUNTER = objectOf({hits: NUMBER, on: BOOLEAN});

/** The types that outlive a render. None is an item of a set, where an earlier render's identity would show. */
export function stateType(choices: Choices): Type {
  return choices.pick([NUMBER, NUMBER, STRING, BOOLEAN, nullable(NUMBER), arrayOf(NUMBER), COUNTER]);
}

/** The next value of some state. It is cut short, or hundreds of clicks could double it each. */
export function nextState(scope: Scope, type: Type, previous?: string): string {
  const follows = previous !== undefined && scope.choices.chance(0.6);
  if (type.kind === 'string')
    return `${follows ? `(${previous} + ${scope.operand(type)})` : scope.receiver(type)}.slice(-6)`;
  if (type.kind === 'array')
    return `${follows ? `[...${previous}, ${scope.value(NUMBER)}]` : scope.receiver(type)}.slice(-3)`;
  if (follows && type.kind === 'number') return `${previous} + ${scope.operand(type)}`;
  return follows && type.kind === 'boolean' ? `!${previous}` : scope.value(type);
}

/** A React export, by its own name or through the namespace. */
export function fromReact(program: Program, name: string): string {
  return program.draws(reactNamespace, 0.5) ? `${program.react('React')}.${name}` : program.react(name);
}

export function someContext(program: Program): Value {
  const {choices, contexts} = program;
  if (contexts.length > 0) return choices.pick(contexts);
  const type = dataType(program);
  const context = {
    code: program.constant('Theme', `${program.react('createContext')}(${constantOf(choices, type)})`),
    type,
  };
  contexts.push(context);
  return context;
}

/** A log whose tag tells it from every other. */
export function logCall(scope: Scope): string {
  const tag = scope.program.names.fresh('log');
  return `console.log('${tag}', ${scope.values(scope.choices.some(1, 2, () => UNKNOWN))})`;
}
