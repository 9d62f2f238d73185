import {QUIET_ROOT} from './boundary.js';
import {Catcher} from './catcher.js';
import {isComponentType, readFixture, type Wrapper} from './entry-point.js';
import {FixtureView} from './fixture-view.js';
import {loadStep} from './load.js';
import {BadEntryPoint, type Recording} from './recording.js';

/** Turns of the clock that one event may wait for. */
const MAX_EVENT_TURNS = 10_000;

/** Performs one of a case's `events`, and names it. */
export type Perform = (event: unknown) => Promise<string>;

/** Renders a compiler case with each of its props, uses it after each, and unmounts it. */
export async function playFixture(recording: Recording, perform: Perform | undefined): Promise<void> {
  const view = await loadView(recording);
  const root = recording.stage.client.createRoot(recording.stage.container, QUIET_ROOT);
  const {renders, events} = view.fixture;
  recording.shown = () => view.shown();
  for (const [index, args] of renders.entries()) {
    const label = `render ${index + 1}`;
    await recording.step(label, 'render', () => recording.commit(() => root.render(view.element(args))));
    if (!events) await recording.clickButtons(label);
    for (const event of events?.[index] ?? []) {
      if (!perform) throw new BadEntryPoint('FIXTURE_ENTRYPOINT.events must be written in the case file itself');
      await recording.step(label, 'handler', () => whileClockRuns(recording, perform(event)));
    }
  }
  recording.shown = () => ({});
  await recording.step('unmount', 'effect', () => recording.commit(() => root.unmount()));
}

async function loadView(recording: Recording): Promise<FixtureView> {
  const {graph} = recording.run;
  const catcher = new Catcher();
  const require = recording.modules(catcher.watch(recording.react));
  const [entry, provider] = await loadStep(recording, () => [
    require<{FIXTURE_ENTRYPOINT?: unknown}>(graph.entry).FIXTURE_ENTRYPOINT,
    graph.wrapper === undefined ? undefined : require<{default?: unknown}>(graph.wrapper).default,
  ]);
  const fixture = readFixture(entry);
  if (graph.wrapper !== undefined && !isComponentType(provider)) {
    throw new BadEntryPoint(`the wrapper ${graph.wrapper} must have a component as its default export`);
  }
  return new FixtureView(recording, fixture, catcher, fixture.wrapper ?? (provider as Wrapper | undefined));
}

/** An event may wait on timers, which run only when we say so. */
async function whileClockRuns(recording: Recording, event: Promise<string>): Promise<string> {
  const {clock} = recording.stage;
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
