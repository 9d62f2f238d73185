import type * as React from 'react';
import type {Probe} from '../trace.js';
import {formatValue} from './format-value.js';

const EMPTY = Symbol.for('react.memo_cache_sentinel');

type UseCache = (size: number) => unknown[];

/** Stands between compiled code and its memo cache. */
export class CacheProbe {
  /** Every object that was stored, with what it held at that time. */
  private readonly stored = new Map<object, string>();

  constructor(private readonly probe: Probe) {}

  /** The modules that give compiled code its cache. */
  modules(react: typeof React): Record<string, unknown> {
    const emptyCache: UseCache = size => Array.from({length: size}, () => EMPTY);
    const builtIn = (react as {__COMPILER_RUNTIME?: {c: UseCache}}).__COMPILER_RUNTIME?.c;
    const useCache = builtIn ?? (size => react.useMemo(() => emptyCache(size), []));
    const runtime = {c: this.probe.cache === 'cold' ? emptyCache : (size: number) => this.watched(useCache(size))};
    // react-compiler-runtime prefers React's own cache to its polyfill.
    return {'react/compiler-runtime': runtime, react: {...react, __COMPILER_RUNTIME: runtime}};
  }

  sawMutation(): boolean {
    return [...this.stored].some(([value, content]) => contentOf(value) !== content);
  }

  private watched(cache: unknown[]): unknown[] {
    return new Proxy(cache, {
      set: (_, slot, value) => {
        if (typeof value === 'object' && value !== null && !this.stored.has(value))
          this.stored.set(value, contentOf(value));
        return Reflect.set(cache, slot, value);
      },
    });
  }
}

/** Without what is in refs, which are meant to change. */
function contentOf(value: object): string {
  return formatValue(value, inner => Object.keys(inner).join() === 'current');
}
