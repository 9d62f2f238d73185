import type {Callable} from '../app/load.js';
import type {FlightPlan} from '../plan.js';
import type {FlightRecording} from '../wire/types.js';

/**
 * The server's React, with `useId` and `cache` held to what they promise. A direct render cannot tell: its ids are other
 * ones, and its `cache` does nothing. `current` gives the recording of the request at hand.
 */
export function watchedHooks(react: Record<string, unknown>, plan: FlightPlan, current: () => FlightRecording): object {
  const {useId, cache} = react as {useId(): string; cache(fn: Callable): Callable};
  const seen = new WeakMap<FlightRecording, unknown[][]>();
  const isRepeat = (...key: unknown[]): boolean => {
    const keys = seen.get(current()) ?? [];
    seen.set(current(), [...keys, key]);
    return keys.some(other => other.length === key.length && other.every((part, index) => Object.is(part, key[index])));
  };
  return {
    ...react,
    useId(): string {
      const id = useId();
      if (isRepeat(useId, id)) current().faults.push('useId gives one id twice');
      return id;
    },
    // The browser flavour loses its request at an `await`, and a server function runs outside any.
    cache: (fn: Callable): Callable =>
      cache((...args) => {
        const isRendering = plan.flavour !== 'browser' && current().isRender;
        if (isRendering && isRepeat(fn, ...args)) current().faults.push('cache runs a function twice in one request');
        return fn(...args);
      }),
  };
}
