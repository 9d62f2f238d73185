import type {Renderer, Schedule, Step, UserStep} from '../../case/schedule.js';
import {MAX_STEPS_OF_A_KIND} from './limits.js';

/** At `finish` the destination drains for good, and the page gets all that was held back. */
export type PlannedStep = Step | {kind: 'finish'};
export type HydrateStep = Extract<Step, {kind: 'hydrate'}>;

/** A schedule with all that it left out written in, and without the steps that do nothing. */
export interface RenderPlan {
  renderer: Renderer;
  /** Resources that settled before the render began. */
  ready: string[];
  steps: PlannedStep[];
  /** Pipe only when all is ready, and never outline a boundary for its size. */
  allReady: boolean;
  /** Give the renderer the page's `onHeaders`, so that hints may leave the HTML for the `Link` header. */
  sendsHeaders?: boolean;
}

const SERVER_STEPS = new Set<PlannedStep['kind']>([
  'pipe',
  'pipe now',
  'settle',
  'backpressure',
  'drain',
  'abort',
  'resume',
  'resume prerender',
  'disconnect',
  'finish',
]);
const ONLY_ONCE = new Set<Step['kind']>(['hydrate', 'abort', 'resume', 'disconnect', 'hide tab']);

export function isPrerender(renderer: Renderer): boolean {
  return renderer === 'prerender' || renderer === 'prerender-web';
}

export function isUserStep(step: PlannedStep): step is UserStep {
  return 'target' in step;
}

/** A step that changes the app's state: something that the user does, or an update of the root. */
export function isInteraction(step: PlannedStep): boolean {
  return isUserStep(step) || step.kind === 'update';
}

export function isServerStep(step: PlannedStep): boolean {
  return SERVER_STEPS.has(step.kind);
}

export function isPipeStep(step: PlannedStep): boolean {
  return step.kind === 'pipe' || step.kind === 'pipe now';
}

export function planOf(schedule: Schedule, keys: readonly string[]): RenderPlan {
  const renderer = schedule.find(step => step.kind === 'render')?.renderer ?? 'pipeable';
  const isReady = (key: string): boolean => schedule.some(step => step.kind === 'ready' && step.keys.includes(key));
  const ready = keys.filter(key => renderer === 'string' || isReady(key));
  const unsettled = new Set(keys.filter(key => !ready.includes(key)));
  const steps: PlannedStep[] = [];
  for (const step of schedule) {
    if (step.kind === 'settle') {
      const settling = step.keys.filter(key => unsettled.delete(key));
      if (settling.length > 0) steps.push({...step, keys: settling});
    } else if (takesEffect(step, steps, renderer)) steps.push(step);
  }
  if (!steps.some(isPipeStep)) steps.push({kind: 'pipe'});
  for (const key of unsettled) steps.push({kind: 'settle', keys: [key], gap: 'none'});
  steps.push({kind: 'finish'});
  if (!steps.some(step => step.kind === 'hydrate')) steps.push({kind: 'hydrate', transition: false, data: 'ready'});
  return {renderer, ready, steps, allReady: false};
}

/** Every resource is ready before the render. The client hydrates afterwards, in the manner of `plan`. */
export function bufferedPlan(keys: readonly string[], plan?: RenderPlan): RenderPlan {
  const hydrating = plan?.steps.filter(step => step.kind === 'hydrate' || step.kind === 'supply') ?? [];
  return {
    renderer: 'pipeable',
    ready: [...keys],
    steps: [{kind: 'pipe'}, {kind: 'finish'}, ...hydrating],
    allReady: true,
  };
}

/** Resources settle as in `plan`, and the output is taken when all is ready. */
export function allReadyPlan(plan: RenderPlan): RenderPlan {
  const settling = plan.steps.filter(step => step.kind === 'settle');
  return {...plan, steps: [{kind: 'pipe'}, ...settling, {kind: 'finish'}], allReady: true};
}

/** The same stream into a page that never hydrates. */
export function passivePlan(plan: RenderPlan): RenderPlan {
  const needsClient = (step: PlannedStep): boolean =>
    step.kind === 'hydrate' || step.kind === 'supply' || isInteraction(step);
  return {...plan, steps: plan.steps.filter(step => !needsClient(step))};
}

/**
 * The plan as a client render would live it: that starts at once, and gets each resource when the plan gives it to its
 * client, or else to the server. Undefined when the plan has neither a `late` client nor any interaction.
 */
export function lateRenderSteps({steps, ready}: RenderPlan): PlannedStep[] | undefined {
  const start = steps.find(step => step.kind === 'hydrate');
  if (!start || (start.data !== 'late' && !steps.some(isInteraction))) return undefined;
  if (start.data === 'microtask') return [start, ...steps.filter(isInteraction)];
  const supply = (keys: string[]): PlannedStep => ({kind: 'supply', keys});
  const arrives = start.data === 'late' ? 'supply' : 'settle';
  const during = steps.flatMap(step =>
    step.kind === arrives ? [supply(step.keys)] : isInteraction(step) ? [step] : [],
  );
  const keys = [...ready, ...steps.flatMap(step => (step.kind === 'settle' ? step.keys : []))];
  const rest = keys.filter(key => !during.some(step => step.kind === 'supply' && step.keys.includes(key)));
  return [{...start, data: 'late'}, ...during, ...rest.map(key => supply([key]))];
}

/** All of a plan that the server sees. */
export function serverPlan(plan: RenderPlan): RenderPlan {
  return {...plan, steps: plan.steps.filter(isServerStep)};
}

function takesEffect(step: Step, earlier: PlannedStep[], renderer: Renderer): boolean {
  if (step.kind === 'render' || step.kind === 'ready') return false;
  if ((step.kind === 'resume' || step.kind === 'resume prerender') && !isPrerender(renderer)) return false;
  if (isPipeStep(step)) return !earlier.some(isPipeStep);
  const limit = ONLY_ONCE.has(step.kind) ? 1 : isInteraction(step) ? MAX_STEPS_OF_A_KIND : Infinity;
  return earlier.filter(({kind}) => kind === step.kind).length < limit;
}
