import type {Value} from './places.js';
import type {Scope} from './scope.js';
import {nullable, NUMBER, present, type Type} from './types.js';

/** A read through at least one nullable place, such as `user?.part.id`, whose end `accepts`. */
export function optionalRead(scope: Scope, accepts: (end: Type) => boolean): Value | undefined {
  const ends = (place: Value): Value[] =>
    chainsFrom(place).filter(({code, type}) => code.includes('?.') && accepts(nullable(type)));
  const root = scope.place(place => !place.variable.eventOnly && ends(place).length > 0);
  if (!root) return undefined;
  const {code, type} = scope.choices.pick(ends(root));
  // `?.` is also legal where nothing can be missing.
  const needless = scope.choices.chance(0.2);
  return {
    code: needless ? root.code + code.slice(root.code.length).replace(/\??\./g, '?.') : code,
    type: nullable(type),
  };
}

function chainsFrom({code, type}: Value): Value[] {
  const inner = present(type);
  const [dot, bracket] = type.kind === 'nullable' ? ['?.', '?.'] : ['.', ''];
  const steps: Value[] = [];
  if (inner.kind === 'object') {
    for (const [key, field] of Object.entries(inner.fields)) steps.push({code: `${code}${dot}${key}`, type: field});
  }
  if (inner.kind === 'array') steps.push({code: `${code}${bracket}[0]`, type: nullable(inner.item)});
  if (inner.kind === 'array' || inner.kind === 'string') steps.push({code: `${code}${dot}length`, type: NUMBER});
  return steps.flatMap(step => [step, ...chainsFrom(step)]);
}
