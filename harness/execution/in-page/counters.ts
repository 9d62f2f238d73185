/** The global that code with counters calls, with the id of the function or branch arm that it enters. */
export const COUNTER = 'lockstepRan';

const ran = new Set<string>();

/** Starts to listen to counters. Call it before the page's globals are noted, or it counts as a case's change to them. */
export function listenToCounters(): void {
  Object.defineProperty(globalThis, COUNTER, {value: (id: string) => void ran.add(id), configurable: true});
}

/** The ids of what has run since the last call. */
export function takeCovered(): string[] {
  const ids = [...ran];
  ran.clear();
  return ids;
}
