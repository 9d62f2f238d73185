import type * as React from 'react';

type Hook = (...args: unknown[]) => unknown;
type HookCall = () => unknown;

const EFFECT_HOOKS = ['useEffect', 'useLayoutEffect', 'useInsertionEffect', 'useImperativeHandle'];
const STATEFUL_HOOKS = `useState useReducer useRef useMemo useCallback useId useTransition useDeferredValue
  useSyncExternalStore useOptimistic useActionState useEffectEvent`.split(/\s+/);

interface Hooks {
  stateful: HookCall[];
  effects: HookCall[];
}

export type Outcome = {value: unknown} | {error: unknown};

/**
 * Calls a function inside a component and catches what it throws, while React sees a render with all its hooks.
 * The compiler removes `useMemo` and moves reads, so the sides may throw after different hooks. Left alone, React
 * would fail, drop state or run effects on one side only.
 */
export class RenderErrorCatcher {
  /** False once a render threw before the full list of hooks was known. The component must then mount anew. */
  canContinue = true;
  private current: Hooks | undefined;
  private complete: Hooks | undefined;
  private suspension: {thrown: unknown} | undefined;

  /** `react`, with hooks that this can follow. */
  watch(react: typeof React): typeof React {
    const hooks: Record<string, unknown> = {...react};
    for (const name of [...STATEFUL_HOOKS, ...EFFECT_HOOKS].filter(name => name in react)) {
      hooks[name] = this.watchHook(hooks[name] as Hook, EFFECT_HOOKS.includes(name));
    }
    if ('use' in react) hooks['use'] = this.watchUse(react.use as Hook);
    return hooks as typeof React;
  }

  forget(): void {
    this.complete = undefined;
    this.canContinue = true;
  }

  call(render: () => unknown): Outcome {
    const hooks: Hooks = (this.current = {stateful: [], effects: []});
    const outcome = attempt(render);
    this.current = undefined;
    if ('value' in outcome) this.complete = hooks;
    else if (this.isSuspension(outcome.error)) throw outcome.error;
    else this.canContinue = this.complete !== undefined || hooks.stateful.length === 0;
    // After a throw, the hooks that were not reached get the arguments of the last whole render, so nothing changes.
    for (const call of this.complete?.stateful.slice(hooks.stateful.length) ?? []) call();
    for (const call of this.complete?.effects ?? []) call();
    return outcome;
  }

  private watchHook(hook: Hook, isEffect: boolean): Hook {
    return (...args) => {
      if (!this.current) return hook(...args);
      // Effects return nothing, so they can wait until it is known whether the render throws.
      (isEffect ? this.current.effects : this.current.stateful).push(() => hook(...args));
      return isEffect ? undefined : hook(...args);
    };
  }

  private watchUse(use: Hook): Hook {
    return usable => {
      try {
        return use(usable);
      } catch (thrown) {
        this.suspension = {thrown};
        throw thrown;
      }
    };
  }

  private isSuspension(thrown: unknown): boolean {
    const isThenable = typeof (thrown as {then?: unknown} | null | undefined)?.then === 'function';
    return isThenable || (this.suspension !== undefined && this.suspension.thrown === thrown);
  }
}

function attempt(render: () => unknown): Outcome {
  try {
    return {value: render()};
  } catch (error) {
    return {error};
  }
}
