import {printStep} from '../../case/schedule.js';
import type {Build} from '../../case/types.js';
import {isServerStep, type RenderPlan} from './plan.js';
import type {RecordedResponse} from './server/types.js';

const RENDERER_NAMES: Record<RenderPlan['renderer'], string> = {
  pipeable: 'renderToPipeableStream',
  readable: 'renderToReadableStream',
  edge: 'renderToReadableStream of server.edge',
  'readable-node': 'renderToReadableStream of server.node',
  'prerender-web': 'prerender of static.node',
  string: 'renderToString',
  prerender: 'prerenderToNodeStream',
};

/** A plan for a reader: one line per step, with what the server wrote in it. */
export function timelineOf(plan: RenderPlan, build: Build, recording: RecordedResponse): string[] {
  const ready = plan.ready.length > 0 ? [printStep({kind: 'ready', keys: plan.ready})] : [];
  let serverStep = -1;
  const lines = plan.steps.flatMap(step => {
    const outcome = isServerStep(step) ? outcomeOf(recording, ++serverStep) : '';
    if (step.kind === 'finish') return outcome === '' ? [] : [`drain${outcome}`];
    return [printStep(step) + outcome];
  });
  return [...ready, `${RENDERER_NAMES[plan.renderer]}, ${build} build`, ...lines];
}

function outcomeOf({writes, endedAt}: RecordedResponse, step: number): string {
  const length = writes[step]?.length ?? 0;
  const notes = [...(length > 0 ? [`${length} bytes`] : []), ...(step === endedAt ? ['the stream ends'] : [])];
  return notes.length > 0 ? `: ${notes.join(', ')}` : '';
}
