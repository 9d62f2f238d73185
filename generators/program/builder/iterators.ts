import {declareConst} from './declarations.js';
import {someArray} from './draw-type.js';
import {ownerOf} from './relations.js';
import type {Scope} from './scope.js';
import {arrayOf, type Type} from './types.js';

/** Declares an iterator, takes from it with `take`, and declares an array of what is left. */
export function partlyConsumed(scope: Scope, take: (iterator: string, item: Type) => string): string {
  const list = someArray(scope);
  const name = scope.program.names.fresh('cursor');
  const lines = [`const ${name} = [...${scope.operand(list)}].values();`, take(name, list.item)];
  const rest = scope.choices.pick([`Array.from(${name})`, `[...${name}]`]);
  return [...lines, declareConst(scope, arrayOf(list.item, ownerOf(list.item)), rest)].join('\n');
}
