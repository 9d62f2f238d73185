import {annotation} from './annotations.js';
import {dataType, likelyType, ownedBy, primitiveType} from './draw-type.js';
import {changeable, mutate, regionFor} from './regions.js';
import {ownerOf} from './relations.js';
import type {Scope} from './scope.js';
import {type FunctionType, NODE, NUMBER, present, type Type} from './types.js';

export function declareConst(scope: Scope, type: Type, code: string): string {
  return `const ${scope.declare(type)}${annotation(scope.program, type)} = ${code};`;
}

/** Declares a `let` of a new type, whose first value `start` writes. */
export function declareLet(scope: Scope, start: (type: Type) => string): string {
  const {choices, program} = scope;
  const binding = regionFor(scope);
  const plain = choices.chance(0.7) ? choices.pick([NUMBER, primitiveType(choices)]) : dataType(program);
  const type = choices.chance(0.6) ? ownedBy(choices, plain, binding) : plain;
  const code = start(type);
  return `let ${scope.declare(type, {binding, uncaptured: choices.chance(0.6)})}${annotation(program, type)} = ${code};`;
}

/** The type of a function to declare. It belongs to an open region at times, and then reads that region's values. */
export function drawFunctionType(scope: Scope): FunctionType {
  const {choices} = scope;
  const open = scope.at.writable.filter(region => region.open);
  const owner = open.length > 0 && choices.chance(0.6) ? choices.pick(open) : undefined;
  const owned = owner && choices.chance(0.5) ? changeable(scope, type => ownerOf(type) === owner) : undefined;
  const returns = owned?.type ?? (choices.chance(0.15) && !scope.at.inHandler ? NODE : likelyType(scope));
  return {kind: 'function', params: choices.some(0, 2, () => primitiveType(choices)), returns, owner};
}

/** Follows a declaration with a change made through it, so that an alias matters. */
export function thenMutate(scope: Scope, declaration: string): string {
  const variable = scope.at.variables.at(-1);
  if (!variable || !scope.mayChange(ownerOf(present(variable.type))) || scope.choices.chance(0.3)) return declaration;
  const change = mutate(scope.with({depth: 1}), variable);
  return change === undefined ? declaration : `${declaration}\n${change};`;
}
