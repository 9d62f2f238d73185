import {actions, condition} from './blocks.js';
import type {Scope} from './scope.js';
import {braces} from './text.js';
import {STRING} from './types.js';

const FAIL_IF = 'function failIf(test, thrown) {\n  if (test) throw thrown;\n}';

/** A statement that throws on some renders. Babel 1.0.0 declines a `throw` that stands directly in `try`. */
export function mayThrow(scope: Scope, thrown: string): string {
  return `${scope.program.helper('failIf', FAIL_IF)}(${condition(scope)}, ${thrown});`;
}

/** The block of a `try` that throws a string, before or between its other statements. */
export function throwingBlock(scope: Scope): string {
  const inside = scope.inner({inTry: true});
  const before = scope.choices.chance(0.5) ? actions(inside) : [];
  return braces([...before, mayThrow(inside, inside.value(STRING)), ...actions(inside)]);
}

export function catchClause(scope: Scope): string {
  const inside = scope.inner();
  const binding = scope.choices.chance(0.6)
    ? `(${inside.declare(STRING, {code: scope.program.names.fresh('caught'), uncaptured: true})}) `
    : '';
  return `catch ${binding}${braces(actions(inside))}`;
}
