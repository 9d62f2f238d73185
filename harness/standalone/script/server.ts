import type * as React from 'react';
import type {Registry} from '../../execution/in-page/registry.js';
import {type Data, plannedError, Resources, type ResourceValues} from '../../targets/ssr/app/resources.js';
import {type Plan, serverPlan} from '../../targets/ssr/plan.js';
import {pipeable} from '../../targets/ssr/server/renderers/pipeable.js';
import type {StartRender} from '../../targets/ssr/server/renderers/types.js';
import {describeError, Response} from '../../targets/ssr/server/response.js';
import type {Recording} from '../../targets/ssr/server/types.js';
import {entryPointOf, requireIn} from './modules.js';
import type {Bug, Require} from './types.js';
import {idle} from './window.js';

export interface Page {
  fn: React.ComponentType<{data: Data}>;
  resources?: ResourceValues;
  options?: {identifierPrefix?: string};
  sequentialRenders?: object[];
}

export function elementOf(
  require: Require,
  {strict}: Bug,
  page: Page,
  data: Data,
  props = page.sequentialRenders?.[0],
): React.ReactElement {
  const {createElement, StrictMode} = require<typeof React>('react');
  const element = createElement(page.fn, {data, ...props});
  return strict ? createElement(StrictMode, null, element) : element;
}

export function resourceKeys(bug: Bug, code: string): string[] {
  return Object.keys(entryPointOf<Page>(code, globalThis, requireIn(globalThis, bug)).resources ?? {});
}

export function outputOf({writes}: Recording): Buffer {
  return Buffer.concat(writes);
}

/** Renders the page on a server, step by step, and records what React writes in each step. */
export async function serve(bug: Bug, code: string, plan: Plan, renderer: StartRender = pipeable): Promise<Recording> {
  const require = requireIn(globalThis, bug);
  const page = entryPointOf<Page>(code, globalThis, require);
  const [resources, response] = [new Resources(page.resources ?? {}, 'server'), new Response()];
  const onUncaught = (error: unknown): void => void response.recording.uncaught.push(describeError(error));
  process.on('uncaughtException', onUncaught);
  resources.makeReady(plan.ready);
  const options = {...page.options, ...(plan.allReady && {progressiveChunkSize: Infinity})};
  const element = (): React.ReactElement => elementOf(require, bug, page, resources.data);
  const render = renderer({registry: {require} as Registry, element, options, response});

  const {steps} = serverPlan(plan);
  if (!steps[0]?.kind.startsWith('pipe')) await idle();
  for (const step of steps) {
    try {
      if (step.kind === 'pipe') response.pipeAt(plan.allReady ? 'onAllReady' : 'onShellReady');
      if (step.kind === 'pipe now') response.pipeAt('once');
      if (step.kind === 'backpressure') response.limitTo(step.bytes);
      if (step.kind === 'drain') response.drain();
      if (step.kind === 'resume') render.resume?.();
      if (step.kind === 'abort') render.abort(plannedError('The render was aborted'));
      for (const key of step.kind === 'settle' ? step.keys : []) {
        resources.settle(key);
        if (step.kind === 'settle' && step.gap !== 'none') await Promise.resolve();
        if (step.kind === 'settle' && step.gap === 'tasks') await new Promise(resolve => setImmediate(resolve));
      }
      await idle();
      while (step.kind === 'finish' && response.isFull) {
        response.drain();
        await idle();
      }
    } catch (error) {
      onUncaught(error);
    }
    response.endStep();
  }
  process.off('uncaughtException', onUncaught);
  return response.recording;
}
