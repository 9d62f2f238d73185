import type * as ReactModule from 'react';
import type {ComponentType, ReactElement, ReactNode} from 'react';
import type {Registry} from '../../../execution/in-page/registry.js';
import type {Data, ResourceValues} from './resources.js';
import type {App} from './types.js';

type Wrapper = ComponentType<{children?: ReactNode}>;

interface EntryPoint {
  fn: ComponentType<{data: Data}>;
  resources?: ResourceValues;
  options?: Record<string, unknown>;
  wrapper?: Wrapper;
  /** Of a fullstack case: the props of each render. A schedule plays the first. */
  sequentialRenders?: object[];
}

export interface LoadedApp {
  resources: ResourceValues;
  options: Record<string, unknown>;
  element(data: Data): ReactElement;
}

/** Evaluates the page's modules anew, so that no `lazy` component or context remembers an earlier render. */
export function loadApp(registry: Registry, {graph, strict}: App): LoadedApp {
  const {createElement, StrictMode} = registry.require<typeof ReactModule>('react');
  const require = registry.loadGraph(graph);
  const exported = require<Record<string, EntryPoint | undefined>>(graph.entry);
  const entry = exported['SSR_ENTRYPOINT'] ?? exported['FULLSTACK_ENTRYPOINT'];
  if (!entry?.fn) throw new TypeError('the entry point has no fn');
  const wrapper = entry.wrapper ?? (graph.wrapper && require<{default: Wrapper}>(graph.wrapper).default);
  return {
    resources: entry.resources ?? {},
    options: entry.options ?? {},
    element(data) {
      const page = createElement(entry.fn, {data, ...entry.sequentialRenders?.[0]});
      const wrapped = wrapper ? createElement(wrapper, null, page) : page;
      return strict ? createElement(StrictMode, null, wrapped) : wrapped;
    },
  };
}
