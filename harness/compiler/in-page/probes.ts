import type * as React from 'react';
import type {Probe} from '../trace.js';
import {formatValue} from './format-value.js';

const EMPTY = Symbol.for('react.memo_cache_sentinel');

type UseCache = (size: number) => unknown[];

/** What a slot held when it was written, and all the slots that were written with it. */
interface Stored {
  text: string;
  block: number[];
}

/** The modules that give compiled code its memo cache, with the probe's change. */
export function probedModules(probe: Probe, react: typeof React): Record<string, unknown> {
  const emptyCache: UseCache = size => Array.from({length: size}, () => EMPTY);
  const builtIn = (react as {__COMPILER_RUNTIME?: {c: UseCache}}).__COMPILER_RUNTIME?.c;
  const useCache = builtIn ?? (size => react.useMemo(() => emptyCache(size), []));
  const runtime = {c: probe === 'cold cache' ? emptyCache : forgettingMutated(useCache)};
  // react-compiler-runtime prefers React's own cache to its polyfill.
  return {'react/compiler-runtime': runtime, react: {...react, __COMPILER_RUNTIME: runtime}};
}

/** A cache that empties each memo block one of whose values has changed since it was stored. */
function forgettingMutated(useCache: UseCache): UseCache {
  // By value, not by cache: React copies the cache for every render.
  const stored = new WeakMap<object, Map<number, Stored>>();
  return size => {
    const cache = useCache(size);
    const mutated = cache.flatMap((value, slot) => {
      const before = isTracked(value) ? stored.get(value)?.get(slot) : undefined;
      return before && before.text !== formatValue(value) ? before.block : [];
    });
    for (const slot of mutated) cache[slot] = EMPTY;
    let block: number[] = [];
    return new Proxy(cache, {
      get(_, key) {
        block = [];
        return Reflect.get(cache, key);
      },
      set(_, key, value) {
        block.push(Number(key));
        if (isTracked(value)) stored.set(value, (stored.get(value) ?? new Map()).set(Number(key), {text: formatValue(value), block}));
        return Reflect.set(cache, key, value);
      },
    });
  };
}

/** A ref is meant to change. */
function isTracked(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.keys(value).join() !== 'current';
}
