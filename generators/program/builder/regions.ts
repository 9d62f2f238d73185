import type {Code} from './construct.js';
import type {Place, Value} from './places.js';
import {ownerOf} from './relations.js';
import type {Scope} from './scope.js';
import {isCallable, isPrimitive, present, type Region, type Type} from './types.js';

/** A region for a new variable: often one that is open already, since only values of one region may alias. */
export function regionFor(scope: Scope): Region {
  const open = scope.at.writable.filter(region => region.open);
  if (open.length > 0 && scope.choices.chance(0.6)) return scope.choices.pick(open);
  const region = {open: true};
  for (const regions of [scope.at.writable, scope.at.local, scope.at.closable]) regions.push(region);
  return region;
}

/** Ends the changes to some values, between two statements, so that what follows may render or capture them. */
export function closeSomeRegions(scope: Scope, probability: number): void {
  for (const region of scope.at.closable) if (scope.choices.chance(probability)) region.open = false;
}

/** Builds what a `return` gives. Nothing of the function runs after it, so all of the function's values may escape. */
export function leaving(scope: Scope, build: (scope: Scope) => string): string {
  // After a return in `try`, a `catch` or `finally` block still may run.
  const closed = scope.at.inTry ? [] : scope.at.local.filter(region => region.open);
  for (const region of closed) region.open = false;
  const code = build(scope);
  for (const region of closed) region.open = true;
  return code;
}

/** A variable or field that may be assigned to here. */
export function assignable(scope: Scope, accepts: (place: Place) => boolean = () => true): Place | undefined {
  return scope.place(place => scope.mayChange(place.assignableIn) && accepts(place));
}

export function reassignable(scope: Scope, accepts: (place: Place) => boolean = () => true): Place | undefined {
  return assignable(scope, place => place.code === place.variable.code && accepts(place));
}

/** An object or collection that may be changed here. */
export function changeable(scope: Scope, accepts: (type: Type) => boolean = () => true): Place | undefined {
  return scope.place(({type}) => !isCallable(type) && scope.mayChange(ownerOf(present(type))) && accepts(type));
}

/** A new value for a place. Left to chance it would often be the place itself, and the assignment would do nothing. */
export function replacement(scope: Scope, {variable, type}: Place): string {
  const mayReadItself = scope.at.depth > 0 && scope.choices.chance(isPrimitive(type) ? 0.4 : 0.15);
  return (
    mayReadItself ? scope : scope.with({variables: scope.at.variables.filter(other => other !== variable)})
  ).value(type);
}

/** An expression that changes `target`. */
export function mutate(scope: Scope, target: Value): Code {
  return scope.program.attempt(
    'mutation',
    construct => scope.allows(construct),
    construct => construct.build(scope, target),
  );
}

/** An expression that changes some object, collection or variable. */
export function sideEffect(scope: Scope): Code {
  const variable = scope.choices.chance(0.4) ? reassignable(scope) : undefined;
  if (variable) return `${variable.code} = ${replacement(scope, variable)}`;
  const target = changeable(scope);
  return target && mutate(scope, target);
}
