import {isCapturable, type Place, placesOf, type Value, type Variable} from './places.js';
import {isData} from './relations.js';
import type {Scope} from './scope.js';
import {present} from './types.js';

export interface Guard {
  place: Place;
  /** True when the place holds a value, and when it does not. */
  there: string;
  missing: string;
  /** What may be assumed where `there` holds. */
  narrowed: Variable;
}

/** Picks a nullable place that nothing can change, and a way to test it. */
export function drawGuard(scope: Scope, accepts: (place: Place) => boolean = () => true): Guard | undefined {
  const place = scope.place(each => each.stable && each.type.kind === 'nullable' && accepts(each));
  if (!place) return undefined;
  const {code, variable} = place;
  const [there, missing] = scope.choices.pick<[string, string]>([
    [`${code} != null`, `${code} == null`],
    [code, `!${code}`],
  ]);
  const {uncaptured, small} = variable;
  return {
    place,
    there,
    missing,
    narrowed: {code, type: present(place.type), given: true, narrowed: true, uncaptured, small},
  };
}

export function assuming(scope: Scope, guard: Guard): Scope {
  return scope.with({variables: [...scope.at.variables, guard.narrowed]});
}

/** A guard of a shared object, with a read of one of its fields that throws when the object is missing. */
export function riskyRead(scope: Scope): {guard: Guard; read: Value} | undefined {
  const guard = drawGuard(
    scope,
    ({type, variable}) => present(type).kind === 'object' && isData(type) && isCapturable(variable),
  );
  if (!guard) return undefined;
  return {guard, read: scope.choices.pick(placesOf(guard.narrowed).slice(1))};
}
