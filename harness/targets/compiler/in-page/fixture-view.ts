import type * as React from 'react';
import {boundaryOf} from './boundary.js';
import type {RenderErrorCatcher, Outcome} from './render-error-catcher.js';
import type {Fixture, Wrapper} from './entry-point.js';
import {classOf, formatValue} from './format-value.js';
import type {TraceRecorder, Shown} from './trace-recorder.js';
import {FIXTURE_KEY} from './render-watch.js';

const MAX_NESTING = 20;

/** The tree around a fixture's function, and what that function last gave. */
export class FixtureView {
  private outcome: Outcome | undefined;
  /** An error that reached the boundary, which unmounted the tree. */
  private failure: {error: unknown} | undefined;
  private mounts = 0;
  private readonly Boundary: Wrapper;

  constructor(
    private readonly recorder: TraceRecorder,
    readonly fixture: Fixture,
    private readonly errorCatcher: RenderErrorCatcher,
    /** Innermost first. */
    private readonly wrappers: Wrapper[],
  ) {
    this.Boundary = boundaryOf(recorder.runtime.react, error => (this.failure ??= {error}));
  }

  element(args: unknown[]): React.ReactNode {
    const {createElement, Fragment, StrictMode, Suspense} = this.recorder.runtime.react;
    if (this.failure || !this.errorCatcher.canContinue) {
      this.mounts++;
      this.failure = this.outcome = undefined;
      this.errorCatcher.forget();
    }
    const {fn, isElementType} = this.fixture;
    const inner = isElementType ? createElement(fn as Wrapper, args[0] as object) : createElement(this.Caller, {args});
    const marked = createElement(Fragment, {key: FIXTURE_KEY}, inner);
    // A router would catch the error, and show a page of its own.
    const guarded = this.recorder.isApp ? createElement(this.Boundary, null, marked) : marked;
    const wrapped = this.wrappers.reduce<React.ReactNode>(
      (tree, wrapper) => createElement(wrapper, null, tree),
      guarded,
    );
    const tree = createElement(this.Boundary, {key: this.mounts}, createElement(Suspense, null, wrapped));
    return this.recorder.run.strict ? createElement(StrictMode, null, tree) : tree;
  }

  shown(): Shown {
    const outcome = this.failure ?? this.outcome;
    if (!outcome) return {};
    const {runLog} = this.recorder.runtime;
    if ('value' in outcome) {
      return holdsElements(outcome.value) ? {} : {value: runLog.within('react', () => formatValue(outcome.value))};
    }
    runLog.noteError(outcome.error);
    return {thrown: classOf(outcome.error)};
  }

  private readonly Caller = ({args}: {args: unknown[]}): React.ReactNode => {
    const fn = this.fixture.fn as (...args: unknown[]) => unknown;
    this.outcome = undefined;
    const outcome = (this.outcome = this.errorCatcher.call(() => fn(...args)));
    return 'value' in outcome && holdsElements(outcome.value) ? (outcome.value as React.ReactNode) : null;
  };
}

/** An element or portal, or a list of children with one. Anything else is compared by value. */
function holdsElements(value: unknown): boolean {
  const leaves = Array.isArray(value) ? leavesOf(value, []) : [value];
  return leaves.some(isElement) && leaves.every(leaf => isElement(leaf) || Object(leaf) !== leaf);
}

function leavesOf(list: unknown[], ancestors: unknown[]): unknown[] {
  const path = [...ancestors, list];
  const canEnter = (item: unknown): item is unknown[] =>
    Array.isArray(item) && path.length < MAX_NESTING && !path.includes(item);
  return list.flatMap(item => (canEnter(item) ? leavesOf(item, path) : [item]));
}

function isElement(value: unknown): boolean {
  const kind =
    typeof value === 'object' && value !== null ? Object.getOwnPropertyDescriptor(value, '$$typeof')?.value : undefined;
  return typeof kind === 'symbol' && /element$|portal$/.test(kind.description ?? '');
}
