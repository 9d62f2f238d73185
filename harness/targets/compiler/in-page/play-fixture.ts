import {QUIET_ROOT} from './boundary.js';
import {RenderErrorCatcher} from './render-error-catcher.js';
import {isComponentType, readFixture, type Wrapper} from './entry-point.js';
import {FixtureView} from './fixture-view.js';
import {loadStep} from './load.js';
import {BadEntryPoint, type TraceRecorder} from './trace-recorder.js';

/** Turns of the clock that one event may wait for. */
const MAX_EVENT_TURNS = 10_000;

/** Performs one of a case's `events`, and names it. */
export type Perform = (event: unknown) => Promise<string>;

/** Renders a compiler case with each of its props, uses it after each, and unmounts it. */
export async function playFixture(recorder: TraceRecorder, perform: Perform | undefined): Promise<void> {
  const view = await loadView(recorder);
  const root = recorder.runtime.client.createRoot(recorder.runtime.container, QUIET_ROOT);
  const {renders, events} = view.fixture;
  recorder.shown = () => view.shown();
  for (const [index, args] of renders.entries()) {
    const label = `render ${index + 1}`;
    await recorder.step(label, 'render', () => recorder.commit(() => root.render(view.element(args))));
    if (!events) await recorder.clickButtons(label);
    for (const event of events?.[index] ?? []) {
      if (!perform) throw new BadEntryPoint('FIXTURE_ENTRYPOINT.events must be written in the case file itself');
      await recorder.step(label, 'handler', () => whileClockRuns(recorder, perform(event)));
    }
  }
  recorder.shown = () => ({});
  await recorder.step('unmount', 'effect', () => recorder.commit(() => root.unmount()));
}

async function loadView(recorder: TraceRecorder): Promise<FixtureView> {
  const {graph} = recorder.run;
  const errorCatcher = new RenderErrorCatcher();
  const require = recorder.modules(errorCatcher.watch(recorder.react));
  await recorder.beforeLoading(require);
  const [entry, provider] = await loadStep(recorder, () => {
    const loaded = require<{FIXTURE_ENTRYPOINT?: unknown}>(graph.entry).FIXTURE_ENTRYPOINT;
    recorder.afterLoading(Object(loaded));
    return [loaded, graph.wrapper === undefined ? undefined : require<{default?: unknown}>(graph.wrapper).default];
  });
  const fixture = readFixture(entry);
  if (graph.wrapper !== undefined && !isComponentType(provider)) {
    throw new BadEntryPoint(`the wrapper ${graph.wrapper} must have a component as its default export`);
  }
  // A case of an app holds what it needs besides the user's wrapper. Any other case's own wrapper takes that one's place.
  const wrappers = [fixture.wrapper, provider as Wrapper | undefined].filter(wrapper => wrapper !== undefined);
  return new FixtureView(recorder, fixture, errorCatcher, recorder.isApp ? wrappers : wrappers.slice(0, 1));
}

/** An event may wait on timers, which run only when we say so. */
async function whileClockRuns(recorder: TraceRecorder, event: Promise<string>): Promise<string> {
  const {clock} = recorder.runtime;
  let isDone = false;
  const outcome = event.finally(() => (isDone = true));
  outcome.catch(() => {});
  for (let turn = 0; turn < MAX_EVENT_TURNS; turn++) {
    await clock.microtasks();
    if (isDone)
      return outcome.catch(error => Promise.reject(new BadEntryPoint(`FIXTURE_ENTRYPOINT.events: ${error?.message}`)));
    await clock.drain(1);
  }
  throw new BadEntryPoint('FIXTURE_ENTRYPOINT.events: an event never finishes');
}
