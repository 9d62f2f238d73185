import type * as React from 'react';
import {boundaryOf} from '../../compiler/in-page/boundary.js';
import {isComponentType, MAX_RENDERS, type Wrapper} from '../../compiler/in-page/entry-point.js';
import {BadEntryPoint, type TraceRecorder} from '../../compiler/in-page/trace-recorder.js';
import {type Data, Resources, type ResourceValues} from '../../ssr/app/resources.js';
import {MAX_RESOURCES} from '../../ssr/limits.js';
import type {Settlements} from '../types.js';

interface EntryPoint {
  fn: React.ComponentType<{data: Data}>;
  resources?: ResourceValues;
  options?: {identifierPrefix?: string};
  sequentialRenders?: object[];
  wrapper?: Wrapper;
}

interface Exports {
  entry: unknown;
  wrapper: unknown;
}

/** Suspends beside the page, outside any of its boundaries, until it is settled. */
export type Gate = Pick<Data, 'read'>;

/** One loaded copy of a fullstack case. */
export class App {
  readonly options: NonNullable<EntryPoint['options']>;
  /** The props of each render, beside `data`. */
  readonly renders: object[];
  readonly keys: string[];
  /** An error that reached the outermost boundary. */
  failure: {error: unknown} | undefined;
  private readonly entry: EntryPoint;
  private readonly wrapper: Wrapper | undefined;
  private readonly Boundary: Wrapper;
  private mounts = 0;

  static exportsOf(recorder: TraceRecorder): Exports {
    const require = recorder.modules();
    const {entry, wrapper} = recorder.run.graph;
    return {
      entry: require<{FULLSTACK_ENTRYPOINT?: unknown}>(entry).FULLSTACK_ENTRYPOINT,
      wrapper: wrapper && require<{default?: unknown}>(wrapper).default,
    };
  }

  constructor(
    private readonly recorder: TraceRecorder,
    {entry, wrapper}: Exports,
    readonly settlements: Settlements,
  ) {
    this.entry = checked(entry as EntryPoint | undefined, settlements);
    this.wrapper = this.entry.wrapper ?? (wrapper as Wrapper | undefined);
    // A page has no `Headers` for it, and which hints it takes depends on timing.
    const {onHeaders: _headers, ...options} = (this.entry.options ?? {}) as {onHeaders?: unknown};
    this.options = options;
    this.renders = this.entry.sequentialRenders?.length ? this.entry.sequentialRenders : [{}];
    this.keys = Object.keys(this.entry.resources ?? {});
    this.Boundary = boundaryOf(recorder.runtime.react, error => (this.failure ??= {error}));
  }

  resources(side: 'server' | 'client'): Resources {
    return new Resources(this.entry.resources ?? {}, side);
  }

  /** Every resource once, in the order and the groups in which they settle. */
  groups(): string[][] {
    const {ready, groups} = this.settlements;
    const named = new Set([...ready, ...groups.flat()]);
    return [...groups, ...this.keys.filter(key => !named.has(key)).map(key => [key])];
  }

  /** Makes the next element a new mount. */
  remount(): void {
    this.mounts++;
    this.failure = undefined;
  }

  element(props: object, data: Data, gate?: Gate): React.ReactNode {
    const {createElement, Fragment, StrictMode} = this.recorder.runtime.react;
    if (this.failure) this.remount();
    const page = createElement(this.entry.fn, {data, ...props});
    const wrapped = this.wrapper ? createElement(this.wrapper, null, page) : page;
    // The gate comes last, so that the whole page has rendered by the time that it suspends.
    const children = [
      createElement(this.Boundary, {key: this.mounts}, wrapped),
      createElement(Held, {key: 'gate', gate}),
    ];
    return createElement(this.recorder.run.strict ? StrictMode : Fragment, null, children);
  }
}

function Held({gate}: {gate: Gate | undefined}): null {
  gate?.read('gate');
  return null;
}

function checked(entry: EntryPoint | undefined, {ready, groups}: Settlements): EntryPoint {
  const refuse = (problem: string): never => {
    throw new BadEntryPoint(`FULLSTACK_ENTRYPOINT.${problem}`);
  };
  if (!entry || !isComponentType(entry.fn)) return refuse('fn must be a component');
  const {resources = {}, sequentialRenders: renders = []} = entry;
  if (typeof resources !== 'object' || resources === null) refuse('resources must be an object');
  const count = Object.keys(resources).length;
  if (count > MAX_RESOURCES) refuse(`resources has ${count} entries; the limit is ${MAX_RESOURCES}`);
  if (!Array.isArray(renders)) refuse('sequentialRenders must be an array');
  if (renders.length > MAX_RENDERS)
    refuse(`sequentialRenders has ${renders.length} entries; the limit is ${MAX_RENDERS}`);
  const unknown = [...ready, ...groups.flat()].find(key => !Object.hasOwn(resources, key));
  return unknown === undefined ? entry : refuse(`schedule names ${JSON.stringify(unknown)}, which is not in resources`);
}
