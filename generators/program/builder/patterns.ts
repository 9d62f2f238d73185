import {arrayRest} from '../constructs/declarations/array-rest.js';
import {computedPatternKey} from '../constructs/declarations/computed-pattern-key.js';
import {nestedPattern} from '../constructs/declarations/nested-pattern.js';
import {objectRest} from '../constructs/declarations/object-rest.js';
import {patternDefault} from '../constructs/declarations/pattern-default.js';
import {unusedBinding} from '../constructs/declarations/unused-binding.js';
import {defaultOf} from './constants.js';
import type {Variable} from './places.js';
import type {Program} from './program.js';
import type {Scope} from './scope.js';
import {type CollectionType, nullable, objectOf, type ObjectType, type Type, UNKNOWN} from './types.js';

/** Writes a binding pattern for a value of `type`, and declares its names. */
export function pattern(scope: Scope, type: Type, traits: Partial<Variable> = {}): string {
  if (type.kind === 'object') return objectPattern(scope, type, traits);
  return type.kind === 'array' ? arrayPattern(scope, type, traits) : scope.declare(type, traits);
}

function objectPattern(scope: Scope, type: ObjectType, traits: Partial<Variable>): string {
  const {choices, program} = scope;
  const keys = choices.shuffle(Object.keys(type.fields));
  const taken = keys.slice(0, choices.pick([1, 2, 2, 3]));
  const parts = taken.map(
    key => `${patternKey(program, key)}: ${patternElement(scope, type.fields[key] as Type, traits)}`,
  );
  const left = Object.entries(type.fields).filter(([key]) => !taken.includes(key));
  if (program.draws(objectRest, 0.45)) {
    const rest = left.length > 0 ? objectOf(Object.fromEntries(left), type.owner) : UNKNOWN;
    parts.push(`...${scope.declare(rest, traits)}`);
  }
  return `{${parts.join(', ')}}`;
}

function patternKey(program: Program, key: string): string {
  if (program.draws(computedPatternKey, 0.3)) return `['${key}']`;
  return program.choices.chance(0.1) ? `'${key}'` : key;
}

function arrayPattern(scope: Scope, type: CollectionType, traits: Partial<Variable>): string {
  const {choices, program} = scope;
  const parts = choices.some(
    1,
    2,
    () => `${choices.chance(0.2) ? ', ' : ''}${patternElement(scope, nullable(type.item), traits)}`,
  );
  if (program.draws(arrayRest, 0.6)) parts.push(`...${scope.declare(type, traits)}`);
  return `[${parts.join(', ')}]`;
}

function patternElement(scope: Scope, type: Type, traits: Partial<Variable>): string {
  const {choices, program} = scope;
  if (['object', 'array'].includes(type.kind) && program.draws(nestedPattern, 0.5)) return pattern(scope, type, traits);
  // A name that nothing reads is dead code, which the compiler takes out of the pattern.
  const name = program.draws(unusedBinding, 0.3) ? program.names.fresh('unused') : scope.declare(type, traits);
  const hasDefault = type.kind === 'nullable' && scope.mayBranch && program.draws(patternDefault, 0.6);
  return hasDefault ? `${name} = ${defaultOf(choices, type)}` : name;
}
