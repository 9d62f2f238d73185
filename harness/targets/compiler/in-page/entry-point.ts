import type * as React from 'react';
import {BadEntryPoint} from './trace-recorder.js';

export const MAX_RENDERS = 1000;
export const MAX_EVENTS = 10_000;

export type Wrapper = React.ComponentType<{children?: React.ReactNode}>;

export interface Fixture {
  fn: unknown;
  /** Rendered as an element, not called. */
  isElementType: boolean;
  /** The arguments of each render. */
  renders: unknown[][];
  /** Per render, what happens in place of the clicks. */
  events?: unknown[][];
  wrapper?: Wrapper;
  /** In a case of an app: the component that the case is about, if that is not `fn`, and what answers requests. */
  watch?: unknown;
  answers?: Record<string, unknown>;
  handlers?: unknown[];
}

/** Checks the value of `FIXTURE_ENTRYPOINT`. */
export function readFixture(entry: unknown): Fixture {
  if (typeof entry !== 'object' || entry === null)
    throw new BadEntryPoint('FIXTURE_ENTRYPOINT must be an exported object');
  const {fn, params = [], sequentialRenders, isComponent, events, wrapper} = entry as Record<string, unknown>;
  const {watch, answers, handlers} = entry as Fixture;
  insist(isComponentType(fn), 'fn must be a function or a component');
  insist(Array.isArray(params), 'params must be an array');
  insist(sequentialRenders == null || Array.isArray(sequentialRenders), 'sequentialRenders must be an array');
  insist(wrapper === undefined || isComponentType(wrapper), 'wrapper must be a component');
  insist(
    events === undefined || (Array.isArray(events) && events.every(Array.isArray)),
    'events must be an array of arrays',
  );
  const renders = sequentialRenders?.length ? Array.from(sequentialRenders, props => [props]) : [params];
  insist(renders.length <= MAX_RENDERS, `sequentialRenders has ${renders.length} entries; the limit is ${MAX_RENDERS}`);
  const eventCount = events?.flat().length ?? 0;
  insist(eventCount <= MAX_EVENTS, `events has ${eventCount} entries; the limit is ${MAX_EVENTS}`);
  const isElementType =
    Boolean(isComponent) || typeof fn === 'object' || Boolean((fn as Wrapper).prototype?.isReactComponent);
  return {fn, isElementType, renders, events, wrapper: wrapper as Wrapper | undefined, watch, answers, handlers};
}

export function isComponentType(value: unknown): boolean {
  return typeof value === 'function' || (typeof value === 'object' && value !== null && '$$typeof' in value);
}

function insist(condition: boolean, problem: string): asserts condition {
  if (!condition) throw new BadEntryPoint(`FIXTURE_ENTRYPOINT.${problem}`);
}
