import {startsADocument} from '../../targets/ssr/document.js';
import {bufferedPlan, type Plan, planOf} from '../../targets/ssr/plan.js';
import type {StartRender} from '../../targets/ssr/server/renderers/types.js';
import type {Recording} from '../../targets/ssr/server/types.js';
import {outputOf, resourceKeys, serve} from './server.js';
import type {Bug} from './types.js';

export interface Stream {
  plan: Plan;
  recording: Recording;
  /** Whether the page is a whole `<html>`. A fallback at the start of a stream would not tell. */
  isDocument: boolean;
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
  const recording = await serve(bug, code, buffered);
  const isDocument = startsADocument(outputOf(recording).toString());
  return {
    buffered: {plan: buffered, recording, isDocument},
    streamed: {plan: streamed, recording: await serve(bug, code, streamed, renderer), isDocument},
  };
}
