import {ownerOf, regionsOf} from './relations.js';
import type {Region, Type} from './types.js';

export interface Value {
  code: string;
  type: Type;
}

export interface Variable extends Value {
  /** A `let`: it may be reassigned while this region is open. */
  binding?: Region;
  /** Never seen by a closure. Babel 1.0.0 declines `++` on, and destructuring into, a variable that is. */
  uncaptured?: boolean;
  /** Changes between renders without causing one, as a ref does: only handlers see it. */
  eventOnly?: boolean;
  /** Handlers may assign to it. */
  eventWritable?: boolean;
  /** A prop or a parameter, or a second view of another variable: not a result that must be shown. */
  given?: boolean;
  /** A view of a nullable place, inside a test that it is there. */
  narrowed?: boolean;
  /** Its collections hold a few items at most, so a loop over one is short. */
  small?: boolean;
  read?: boolean;
}

/** A variable, or a path of fields from one. */
export interface Place extends Value {
  variable: Variable;
  /** The open region that lets this place be assigned to. */
  assignableIn?: Region;
  /** Nothing can change what it holds. */
  stable: boolean;
}

export function placesOf(variable: Variable): Place[] {
  const assignableIn = variable.binding?.open ? variable.binding : undefined;
  const stable = !assignableIn && !variable.eventOnly;
  return withFields({code: variable.code, type: variable.type, variable, assignableIn, stable});
}

function withFields(place: Place): Place[] {
  if (place.type.kind !== 'object') return [place];
  const owner = ownerOf(place.type);
  const fields = Object.entries(place.type.fields).flatMap(([key, type]) =>
    withFields({...place, code: `${place.code}.${key}`, type, assignableIn: owner, stable: place.stable && !owner}),
  );
  return [place, ...fields];
}

/** Whether a closure that belongs to `region`, or to none, may capture the variable. */
export function isCapturable(variable: Variable, region?: Region): boolean {
  const regions = [...regionsOf(variable.type), ...(variable.binding?.open ? [variable.binding] : [])];
  return !variable.uncaptured && regions.every(other => other === region);
}
