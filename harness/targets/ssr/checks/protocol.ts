import {firstLineOf} from '../../../case/errors.js';
import {visible} from '../../../execution/text.js';
import {bufferedPlan, passivePlan} from '../plan.js';
import {htmlOf} from '../server/server.js';
import type {Callback, RecordedResponse, ServerError} from '../server/types.js';
import {gistOf} from './errors.js';
import {isMismatch} from './hydration-errors.js';
import {type OutputName, recordingsOf} from './recordings.js';
import type {Check, Failure, Scenario} from './types.js';

/** React throws a plain `Error` at a page that misuses it. One of these classes, from React's code, means that React crashed. */
const CRASH = /^(?:Type|Reference|Range)Error$/;

/** Not `end`: to end a stream twice does no harm, and React 18 does it. */
const CALLBACKS: Callback[] = ['onShellReady', 'onShellError', 'onAllReady'];

/** The stream ends, each callback fires once, and no inline script throws. */
export const protocol: Check = {
  name: 'protocol',
  async run(scenario) {
    const recordings = await recordingsOf(scenario);
    const buffered = await scenario.renders.buffered();
    const failures: Failure[] = [];
    for (const [name, recording] of recordings) {
      const errors = errorFailures(name, buffered, recording);
      // After an error of React's own, whatever else goes wrong with that render follows from it.
      const symptoms =
        errors.length > 0 ? [] : [...lifeCycleFaults(recording), ...(await shellFaults(scenario, buffered, recording))];
      failures.push(...errors, ...symptoms.map(symptom => failureOf(symptom, name, recording)));
    }
    const repeated = repeatedIdFailures(await scenario.renders.recording(scenario.plan));
    return [...failures, ...(await scriptFailures(scenario)), ...repeated];
  },
};

export function isCrash({origin, name}: ServerError): boolean {
  return origin === 'react' && CRASH.test(name);
}

function lifeCycleFaults({calls, aborted, quiet, wroteAfterEnd, disconnectedAt}: RecordedResponse): string[] {
  const faults = CALLBACKS.filter(name => calls[name] > 1).map(name => `${name} is called more than once`);
  if (!quiet) faults.push('the server never runs out of work');
  if (wroteAfterEnd) faults.push('bytes are written after the end');
  if (calls.onShellError > 0)
    return calls.onShellReady > 0 ? [...faults, 'onShellReady and onShellError are both called'] : faults;
  // Once the client has left, nobody waits for the end.
  if (disconnectedAt !== undefined) return faults;
  const when = aborted ? ' after an abort' : '';
  if (aborted && calls.onShellReady === 0) faults.push(`neither onShellReady nor onShellError is called${when}`);
  else if (calls.destroy > 0) faults.push(`the stream is destroyed${when}, with no onShellError`);
  else if (calls.end === 0)
    faults.push(`the stream never ends${when}${calls.onAllReady > 0 ? ', though all is ready' : ''}`);
  else if (calls.onShellReady === 0) faults.push('onShellReady is never called');
  else if (calls.onAllReady === 0) faults.push(`onAllReady is never called${when}`);
  return faults;
}

/** A shell that fails when buffered must fail when streamed. The reverse need not hold: a fallback that throws is rendered only when content has to wait. */
async function shellFaults(
  {renders}: Scenario,
  buffered: RecordedResponse,
  recording: RecordedResponse,
): Promise<string[]> {
  if (!buffered.shellError || recording.shellError || recording.aborted || recording.calls.onShellReady === 0)
    return [];
  const {keys, rejecting} = renders.entry;
  const withoutRejections = await renders.recording(bufferedPlan(keys.filter(key => !rejecting.includes(key))));
  return withoutRejections.calls.onShellReady > 0 ? [] : ['an error in the shell is lost when its data is late'];
}

function errorFailures(name: OutputName, buffered: RecordedResponse, recording: RecordedResponse): Failure[] {
  const isReacts = (error: ServerError): boolean =>
    isCrash(error) || (error.origin === 'react' && !buffered.errors.some(({message}) => message === error.message));
  const failuresOf = (errors: ServerError[], what: string): Failure[] =>
    errors.slice(0, 1).map(error => failureOf(`${what}: ${gistOf(error)}`, name, recording));
  return [
    ...failuresOf(
      recording.uncaught.filter(({origin}) => origin !== 'page'),
      'the server throws outside any callback',
    ),
    ...failuresOf(recording.errors.filter(isReacts), 'React fails on the server'),
  ];
}

function failureOf(symptom: string, name: OutputName, {calls, errors, uncaught}: RecordedResponse): Failure {
  const counts = Object.entries(calls).map(([callback, count]) => `${callback} ${count}`);
  const told = [
    ...errors.map(error => `onError: ${lineOf(error)}`),
    ...uncaught.map(error => `uncaught: ${lineOf(error)}`),
  ];
  const detail = [`calls in the ${name} render: ${counts.join(', ')}`, ...new Set(told)].join('\n');
  return {symptom, message: `${symptom} (${name} render)`, detail, evidence: detail};
}

/** Two parts with one id take each other's place whenever both are on the page, which depends on the browser's timing. */
function repeatedIdFailures(recording: RecordedResponse): Failure[] {
  if (recording.preludeLength === 0) return [];
  const ids = Array.from(htmlOf(recording).matchAll(/ id="([^"]*[BPS]:[0-9a-f]+)"/g), match => match[1]);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  const symptom = 'a resumed stream uses an id again';
  return repeated === undefined
    ? []
    : [{symptom, message: symptom, detail: visible(repeated), evidence: symptom, added: true}];
}

async function scriptFailures({renders, plan, hydrates}: Scenario): Promise<Failure[]> {
  const failures: Failure[] = [];
  for (const [name, played] of [
    ['buffered', bufferedPlan(renders.entry.keys, plan)],
    ['streamed', plan],
  ] as const) {
    // Hydration that starts after the last script cannot make one throw.
    const hydratesLate =
      played.steps.findIndex(({kind}) => kind === 'hydrate') > played.steps.findIndex(({kind}) => kind === 'finish');
    let visit = await renders.visit(hydratesLate && !hydrates ? passivePlan(played) : played);
    // After a mismatch the client throws away the nodes that later scripts look for. That is for `hydration` to report.
    if (visit?.scriptErrors.length && visit.hydration?.errors.some(isMismatch))
      visit = await renders.visit(passivePlan(played));
    const [error] = visit?.scriptErrors ?? [];
    if (!error) continue;
    const symptom = `${error.instruction ?? 'an inline script'} throws ${gistOf(error)}`;
    const detail = `an inline script of the ${name} page threw:\n+ ${lineOf(error)}`;
    failures.push({symptom, message: `${symptom} (${name} page)`, detail, evidence: `${name} ${symptom}`});
  }
  return failures;
}

function lineOf({name, message}: {name: string; message: string}): string {
  return visible(`${name}: ${firstLineOf(message)}`);
}
