import {override} from '../../../execution/in-page/globals.js';
import {Registry} from '../../../execution/in-page/registry.js';
import {type Data, Resources, type ResourceValues} from '../../ssr/app/resources.js';
import type {FlightApp, Side} from './types.js';

export type Callable = (...args: unknown[]) => unknown;

/** Gives what stands for a function with a directive, on the side that loads the case. */
export type Mark = (side: Side, name: string, fn: Callable) => unknown;

export type ModuleLoader = Pick<Registry, 'require' | 'loadGraph'>;

export interface LoadedCase {
  fn: Callable;
  resources: ResourceValues;
  options: {temporaryReferences?: boolean; identifierPrefix?: string};
}

/** The `data` prop of a case. It stays on the server. */
export interface CaseData extends Pick<Data, 'read' | 'promise'> {
  round: number;
  abort(): void;
}

/** What the `react-server` condition makes of these imports. */
export const SERVER_MODULES: Record<string, string> = {
  react: 'react/react.react-server',
  'react/jsx-runtime': 'react/jsx-runtime.react-server',
  'react-dom': 'react-dom/react-dom.react-server',
};

/** The React that Server Components run on. */
export class ServerRegistry extends Registry {
  override require<T>(id: string): T {
    return super.require<T>(SERVER_MODULES[id] ?? id);
  }

  /** The server evaluates the whole file, client code too. So it gets a `createContext` and a `Component` that do nothing. */
  reactForCase(): Record<string, unknown> {
    const createContext = (): object => ({$$typeof: Symbol.for('react.context')});
    return {createContext, Component: class {}, PureComponent: class {}, ...this.require<object>('react')};
  }
}

/** Evaluates the case anew. `overrides` stand in for modules of React. */
export function loadCase(
  registry: ModuleLoader,
  {graph}: Pick<FlightApp, 'graph'>,
  mark: Mark,
  overrides?: Record<string, unknown>,
): LoadedCase {
  override(globalThis, {lockstepMark: mark});
  try {
    const require = registry.loadGraph(graph, overrides);
    const entry = require<{RSC_ENTRYPOINT?: Partial<LoadedCase>}>(graph.entry).RSC_ENTRYPOINT;
    if (!entry?.fn) throw new TypeError('the entry point has no fn');
    return {fn: entry.fn, resources: entry.resources ?? {}, options: entry.options ?? {}};
  } finally {
    override(globalThis, {lockstepMark: undefined});
  }
}

export interface DataOptions {
  round?: number;
  /** Default: all. */
  ready?: readonly string[];
  abort?(): void;
}

export function dataFor(loaded: LoadedCase, options: DataOptions = {}): {data: CaseData; resources: Resources} {
  const {round = 0, ready = Object.keys(loaded.resources), abort = () => {}} = options;
  const resources = new Resources(loaded.resources, 'server');
  resources.makeReady(ready);
  const {read, promise} = resources.data;
  return {data: {read, promise, round, abort}, resources};
}
