import type * as React from 'react';
import type {RunLog} from './run-log.js';

const CLIENT_ID = /^[:«_][^R]*r_?[\da-v]+[:»_]$/;
const OUR_ID = /_r_\d+_/g;

type Effect = () => unknown;
type EffectHook = (effect: Effect, dependencies?: unknown[]) => void;

/** The React that a case imports. It labels each log with the effect that wrote it, and starts `useId` anew in each run. */
export function instrumentReact(react: typeof React, runLog: RunLog, ids: Map<string, string>): typeof React {
  let [effects, calls] = [0, 0];
  const labelled =
    (hook: EffectHook): EffectHook =>
    (effect, dependencies) => {
      const instance = react.useRef(0);
      // The clean-up has a number of its own, in case it logs through the same helper.
      const run = (work: Effect, sign: number): unknown =>
        runLog.within({effect: sign * (instance.current ||= ++effects), call: ++calls}, work);
      hook(() => {
        const cleanUp = run(effect, 1);
        return typeof cleanUp === 'function' ? () => run(cleanUp as Effect, -1) : cleanUp;
      }, dependencies);
    };
  const hooks = {
    useEffect: labelled(react.useEffect as EffectHook),
    useLayoutEffect: labelled(react.useLayoutEffect as EffectHook),
    useInsertionEffect: labelled(react.useInsertionEffect as EffectHook),
    useId() {
      const id = react.useId();
      if (CLIENT_ID.test(id) && !ids.has(id)) ids.set(id, `_r_${ids.size}_`);
      return ids.get(id) ?? id;
    },
  };
  // Libraries look for the hooks that React 17 lacks.
  return {...react, ...Object.fromEntries(Object.entries(hooks).filter(([name]) => name in react))};
}

/** Numbers ids in the order in which they show. A render that is thrown away uses some up, on one side more often. */
export function renumberIds(text: string): string {
  const ids = new Map<string, string>();
  return text.replace(OUR_ID, id => {
    if (!ids.has(id)) ids.set(id, `_r_${ids.size}_`);
    return ids.get(id) as string;
  });
}
