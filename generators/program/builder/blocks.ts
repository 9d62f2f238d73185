import type {Code, Statement} from './construct.js';
import {closeSomeRegions, leaving} from './regions.js';
import type {Position, Scope} from './scope.js';
import {braces} from './text.js';
import {BOOLEAN} from './types.js';

/** The chance, before each statement, that an open region closes. */
const CLOSING_CHANCE = 0.08;

export function oneStatement(scope: Scope, accepts: (construct: Statement) => boolean = () => true): Code {
  const {program, at} = scope;
  const mayNest = program.budget.statements-- > 0 && at.nesting > 0;
  const mayHide = (at.top && at.frame.role !== 'function') || scope.choices.chance(0.2);
  return program.attempt(
    'statement',
    construct =>
      (mayNest || !construct.nests) &&
      (!construct.hook || (at.top && at.frame.hooks)) &&
      (!construct.shown || mayHide) &&
      (!construct.event || at.inHandler) &&
      scope.allows(construct) &&
      accepts(construct),
    construct => {
      // Much of what a hook is given must be shared.
      if (construct.hook) closeSomeRegions(scope, 0.3);
      const code = construct.build(scope);
      if (construct.hook && code !== undefined) at.frame.calledHook = true;
      return code;
    },
  );
}

/** Up to `count` statements, while the file has room. */
export function statements(scope: Scope, count: number): string[] {
  const lines: Code[] = [];
  while (lines.length < count && scope.program.budget.statements > 0) {
    closeSomeRegions(scope, CLOSING_CHANCE);
    // Control flow, aliases and assignments all need something to change.
    const mustOpen = count - lines.length > 1 && !canAct(scope) && scope.choices.chance(0.6);
    lines.push(oneStatement(scope, construct => !mustOpen || construct.opens === true));
  }
  return lines.filter(line => line !== undefined);
}

/** The statements of a nested block. The last has an effect outside it, or the block would be dead code. */
export function actions(scope: Scope): string[] {
  const lines = statements(scope, scope.choices.pick([0, 0, 0, 1, 1, 2]));
  const last = oneStatement(scope, construct => construct.acts === true);
  return last === undefined ? lines : [...lines, last];
}

export function block(scope: Scope, changes: Partial<Position> = {}): string {
  return braces(actions(scope.inner(changes)));
}

/** Whether a nested block would have anything to change. */
export function canAct(scope: Scope): boolean {
  return scope.at.inHandler || scope.at.writable.some(region => region.open);
}

/** The test of a branch. It seldom is constant, so that both ways are taken. */
export function condition(scope: Scope): string {
  const tested = scope.choices.chance(0.3) ? scope.placeOf(['number', 'string', 'nullable']) : undefined;
  return tested?.code ?? scope.with({depth: Math.min(scope.at.depth, 1)}).value(BOOLEAN);
}

/** A `return` before the function's end. No hook may follow one. */
export function earlyExit(scope: Scope): Code {
  const {frame} = scope.at;
  if (!frame.result) return undefined;
  frame.hooks = false;
  const result = leaving(scope, frame.result);
  return result === '' ? 'return;' : `return ${result};`;
}
