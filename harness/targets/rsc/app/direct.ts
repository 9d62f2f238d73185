import type * as ReactModule from 'react';
import type {Registry} from '../../../execution/in-page/registry.js';
import {functionNamed, isThenable, nameFunction} from '../values/album.js';
import {CallLog} from './calls.js';
import {type Callable, type DataOptions, dataFor, loadCase, type LoadedCase} from './load.js';
import {Probes} from './probes.js';
import type {FlightApp, Side} from './types.js';

const CLIENT_HOOKS = `useState useReducer useContext useRef useEffect useLayoutEffect useTransition useActionState
  useOptimistic useDeferredValue useSyncExternalStore`.split(/\s+/);

const HINTS = ['prefetchDNS', 'preconnect', 'preload', 'preloadModule', 'preinit', 'preinitModule'];

/** The reference: the whole tree on the client's React, with no Flight in between. */
export class DirectApp {
  readonly probes: Probes;
  readonly log: CallLog;
  /** The server functions that forms were rendered with. A form's fields hold a place in this list. */
  readonly formActions: {name: string; bound: unknown[]; action: Callable}[] = [];
  /** What each server component returned, by its props. */
  readonly results = new WeakMap<object, {result: unknown; settled: unknown}>();
  /** Whether one element of a server component was rendered in two places. Only the server can tell. */
  rendersTwice = false;
  readonly loaded: LoadedCase;
  private readonly react: typeof ReactModule;
  private readonly wrappers = new WeakMap<object, Callable>();
  private running?: 'client' | 'server';

  constructor(
    registry: Registry,
    app: FlightApp,
    private readonly runsOn: 'server' | 'browser',
  ) {
    this.react = registry.require('react');
    this.probes = new Probes(this.react, app, runsOn === 'server');
    this.log = new CallLog(app.errorFields);
    const runtime = registry.require<{jsx: Callable; jsxs: Callable}>('react/jsx-runtime');
    this.loaded = loadCase(
      registry,
      app,
      (side, name, fn) =>
        side === 'client'
          ? this.probes.wrap(name, (...args) => this.runAs('client', () => fn(...args)))
          : this.serverFunction(name, fn, []),
      {
        react: this.reactForCase(),
        // When a hint reaches the page depends on where the Flight client runs, so hints are compared as calls.
        'react-dom': {
          ...registry.require<object>('react-dom'),
          ...Object.fromEntries(HINTS.map(name => [name, () => {}])),
        },
        'react/jsx-runtime': {...runtime, jsx: this.wrapping(runtime.jsx), jsxs: this.wrapping(runtime.jsxs)},
      },
    );
  }

  element(options?: DataOptions): ReactModule.ReactNode {
    return this.react.createElement(this.wrap(this.loaded.fn) as never, {data: dataFor(this.loaded, options).data});
  }

  private reactForCase(): object {
    const react = this.react as unknown as Record<string, Callable>;
    const onServer = (name: string, standIn: Callable): [string, Callable] => [
      name,
      (...args) => (this.running === 'server' ? standIn(...args) : react[name]?.(...args)),
    ];
    const refuse = (name: string) => (): never => {
      throw new TypeError(`only a function with 'use client' may call ${name}`);
    };
    const wrapDefault = (module: {default: unknown}): object => ({default: this.wrap(module.default)});
    return {
      ...react,
      // A server component runs once for its props, so it must leave no hooks for React to look for the next time.
      ...Object.fromEntries([
        onServer('useId', () => `_${this.loaded.options.identifierPrefix ?? ''}S_0_`),
        onServer('useMemo', make => (make as Callable)()),
        onServer('useCallback', callback => callback),
        ...CLIENT_HOOKS.map(name => onServer(name, refuse(name))),
      ]),
      ...Object.fromEntries(['createElement', 'memo', 'forwardRef'].map(name => [name, this.wrapping(react[name])])),
      lazy: (load: () => Promise<{default: unknown}>) => this.react.lazy(() => load().then(wrapDefault) as never),
    };
  }

  private wrapping(create: Callable | undefined): Callable {
    return (type, ...rest) => create?.(this.wrap(type), ...rest);
  }

  /** In a browser, React calls a component as often as it likes. A server component must give the same values each time. */
  private wrap(type: unknown): unknown {
    if (typeof type !== 'function' || functionNamed(type) || type.prototype?.isReactComponent) return type;
    const wrapper = this.wrappers.get(type) ?? this.memoized(type as Callable);
    this.wrappers.set(type, wrapper).set(wrapper, wrapper);
    return wrapper;
  }

  private memoized(component: Callable): Callable {
    const wrapper = (props?: object): unknown => {
      // React calls a component without props to learn its place in a stack.
      if (!props) throw new Error('no props');
      const known = this.results.get(props);
      if (known && this.runsOn === 'browser') return known.result;
      this.rendersTwice ||= known !== undefined;
      const entry = {result: this.runAs('server', () => reusable(component(props))), settled: undefined as unknown};
      if (isThenable(entry.result)) entry.result = entry.result.then(node => (entry.settled = reusable(node)));
      else entry.settled = entry.result;
      this.results.set(props, entry);
      return entry.result;
    };
    return Object.assign(wrapper, {displayName: component.name}) as Callable;
  }

  private runAs<T>(side: Side, work: () => T): T {
    const outer = this.running;
    this.running = side;
    try {
      return work();
    } finally {
      this.running = outer;
    }
  }

  private serverFunction(name: string, fn: Callable, bound: unknown[]): Callable {
    const action: Callable = (...args) =>
      this.runAs('server', () => this.log.run(name, fn, [...bound, ...args], {isDirect: true}));
    // In a browser, Flight does not know a function that client code has bound: it can be called, and not sent.
    const isClients = this.running === 'client' || (this.running === undefined && Reflect.get(globalThis, 'event'));
    if (!isClients) nameFunction(action, 'server function', name);
    // With these two, react-dom writes a form that works before hydration, as it does for Flight's references.
    return Object.assign(action, {
      bind: (_this: unknown, ...more: unknown[]) => this.serverFunction(name, fn, [...bound, ...more]),
      $$FORM_ACTION: () => ({
        name: `$ACTION_REF_${this.formActions.push({name, bound, action}) - 1}`,
        method: 'POST',
        encType: 'multipart/form-data',
        data: new FormData(),
      }),
      $$IS_SIGNATURE_EQUAL: (id: string, count: number) => id === name && count === bound.length,
    });
  }
}

/** A generator can be read only once. */
function reusable(node: unknown): unknown {
  const iterator = node as Partial<IterableIterator<unknown>> | undefined;
  return typeof iterator?.next === 'function' && iterator[Symbol.iterator] ? [...(node as Iterable<unknown>)] : node;
}
