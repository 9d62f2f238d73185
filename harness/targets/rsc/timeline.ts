import type {Build} from '../../case/types.js';
import type {FlightPlan} from './plan.js';
import {printFlightStep} from './schedule.js';
import type {Wire} from './wire/types.js';

/** A plan for a reader: one line per step, with what the Flight server wrote in it. */
export function flightTimelineOf(
  {flavour, modes, ready, steps}: FlightPlan,
  build: Build,
  {writes, endedAt}: Wire,
): string[] {
  const lines = steps.flatMap((step, index) => {
    const length = (writes[index] ?? []).reduce((sum, {text}) => sum + text.length, 0);
    const notes = [...(length > 0 ? [`${length} bytes`] : []), ...(index === endedAt ? ['the stream ends'] : [])];
    const outcome = notes.length > 0 ? `: ${notes.join(', ')}` : '';
    return step.kind === 'finish' ? (outcome ? [`drain${outcome}`] : []) : [printFlightStep(step) + outcome];
  });
  const before = ready.length > 0 ? [printFlightStep({kind: 'ready', keys: ready})] : [];
  return [...before, [`Flight for ${flavour}`, `${build} build`, ...modes].join(', '), ...lines];
}
