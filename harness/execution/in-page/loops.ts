import {hostOfPage} from './host.js';

/** The global that guarded loops call at every turn. */
export const LOOP_GUARD = 'lockstepLoop';

const TURNS_BETWEEN_CHECKS = 256;

export interface LoopLimit {
  /** So many turns are always allowed. */
  freeTurns: number;
  /** Past those, loops are cut at this many turns or after this much CPU time, whichever is first. */
  maxTurns: number;
  maxMilliseconds: number;
}

export interface LoopCount {
  turns: number;
  exceeded: boolean;
}

let onTurn = (): void => {};

/** Counts the turns of guarded loops from now on. Past the limit every turn throws, so no `catch` keeps a loop alive. */
export function limitLoops(limit: LoopLimit): LoopCount {
  const count = {turns: 0, exceeded: false};
  let deadline: number | undefined;
  onTurn = () => {
    if (++count.turns % TURNS_BETWEEN_CHECKS === 0 && count.turns > limit.freeTurns) {
      const now = hostOfPage().cpuMilliseconds();
      deadline ??= now + limit.maxMilliseconds;
      count.exceeded ||= count.turns > limit.maxTurns || now > deadline;
    }
    if (count.exceeded) throw new RangeError('This loop never ends');
  };
  if (!(LOOP_GUARD in globalThis)) Object.defineProperty(globalThis, LOOP_GUARD, {value: () => onTurn()});
  return count;
}
