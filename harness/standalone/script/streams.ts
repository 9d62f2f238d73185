import {bufferedPlan, type Plan, planOf} from '../../ssr/plan.js';
import type {StartRender} from '../../ssr/server/renderers/types.js';
import type {Recording} from '../../ssr/server/types.js';
import {resourceKeys, serve} from './server.js';
import type {Bug} from './types.js';

export interface Stream {
  plan: Plan;
  recording: Recording;
}

/** Buffered means that every resource is ready before the render. */
export async function renderBothWays(
  bug: Bug,
  renderer: StartRender,
  code = bug.source,
): Promise<Record<'buffered' | 'streamed', Stream>> {
  const keys = resourceKeys(bug, code);
  const streamed = planOf(bug.schedule ?? [], keys);
  const buffered = bufferedPlan(keys, streamed);
  return {
    buffered: {plan: buffered, recording: await serve(bug, code, buffered)},
    streamed: {plan: streamed, recording: await serve(bug, code, streamed, renderer)},
  };
}
