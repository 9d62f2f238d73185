import {labelledLoop} from '../constructs/control/labelled-loop.js';
import {canAct} from './blocks.js';
import type {Scope} from './scope.js';
import {isCallable, NUMBER, type Type} from './types.js';

const MAX_LOOP_NESTING = 2;

export function canLoop(scope: Scope): boolean {
  return scope.at.loops < MAX_LOOP_NESTING && canAct(scope);
}

/** The scope of a loop's body. It closes no outer region, since the next turn would change what this one let escape. */
export function loopScope(scope: Scope): Scope {
  const jumps = [...new Set([...scope.at.jumps, 'break', 'continue'])];
  return scope.inner({loops: scope.at.loops + 1, closable: [], jumps});
}

/** Writes a loop around its body, at times under a label that the body can jump to. */
export function loop(scope: Scope, write: (body: Scope) => string): string {
  const body = loopScope(scope);
  if (!scope.program.draws(labelledLoop, 0.4)) return write(body);
  const label = scope.program.names.fresh('outer');
  return `${label}: ${write(body.with({jumps: [...body.at.jumps, `break ${label}`, `continue ${label}`]}))}`;
}

/** A number of turns, from none to three. */
export function turns(scope: Scope): string {
  const limit = scope.choices.chance(0.6)
    ? scope.place(place => place.stable && place.type.kind === 'number')
    : undefined;
  if (!limit) return String(scope.choices.integer(1, 3));
  return scope.choices.pick([`${limit.code} % 4`, `Math.min(${limit.code}, 3)`]);
}

/** A short array that the body of a loop over it cannot grow. */
export function shortList(scope: Scope): {code: string; item: Type} {
  const place = scope.choices.chance(0.8) ? scope.placeOf(['array', 'set', 'map']) : undefined;
  if (!place) {
    const item = scope.place(({type}) => !isCallable(type))?.type ?? NUMBER;
    return {code: `[${scope.values([item, item])}]`, item};
  }
  const {code, type, variable} = place;
  if (type.kind !== 'array') return {code: `[...${code}.values()].slice(0, 3)`, item: type.item};
  return {code: variable.small ? code : `${code}.slice(0, 3)`, item: type.item};
}
