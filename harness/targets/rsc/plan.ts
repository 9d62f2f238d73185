import type {Gap, Step as HtmlStep} from '../../case/schedule.js';

export const FLAVOURS = ['node', 'edge', 'browser'] as const;
export type Flavour = (typeof FLAVOURS)[number];

/** Steps that happen where they stand. */
export const ACTIONS = ['wait', 'read', 'pipe', 'drain', 'abort', 'abort now'] as const;
/** Steps that hold for the whole case, wherever they stand. */
export const MODES = [
  'hold modules',
  'prerender',
  'web streams',
  'keep strings',
  'stream replies',
  'warm refresh',
  'bundle async',
  'bundle named',
  'bundle proxy',
  'bundle mapped',
  'bundle shared',
] as const;
export type Mode = (typeof MODES)[number];

/** docs/server-components.md gives each step's meaning. */
export type FlightStep =
  | {kind: (typeof ACTIONS)[number] | Mode}
  | {kind: 'render'; flavour: Flavour}
  | {kind: 'ready'; keys: string[]}
  | {kind: 'settle'; keys: string[]; gap: Gap}
  | {kind: 'load'; names: string[]}
  | {kind: 'chunks' | 'backpressure'; bytes: number}
  | {kind: 'html'; step: HtmlStep};

/** At `finish` the destination drains for good. */
export type PlannedStep = FlightStep | {kind: 'finish'};

/** A schedule with all that it left out written in, and without the steps that do nothing. */
export interface FlightPlan {
  flavour: Flavour;
  modes: Mode[];
  /** Resources that settled before the render began. */
  ready: string[];
  steps: PlannedStep[];
}

const ONCE = ['read', 'pipe', 'abort'];

export function flightPlanOf(
  schedule: readonly FlightStep[],
  keys: readonly string[],
  modules: readonly string[],
): FlightPlan {
  const flavour = schedule.find(step => step.kind === 'render')?.flavour ?? 'node';
  const modes = MODES.filter(mode => schedule.some(({kind}) => kind === mode));
  const ready = keys.filter(key => schedule.some(step => step.kind === 'ready' && step.keys.includes(key)));
  const unsettled = new Set(keys.filter(key => !ready.includes(key)));
  const held = new Set(modes.includes('hold modules') ? modules : []);
  const steps: PlannedStep[] = [];
  const has = (word: string): boolean => steps.some(({kind}) => kind.split(' ')[0] === word);
  for (const step of schedule) {
    const [word = ''] = step.kind.split(' ');
    if (step.kind === 'settle') {
      const settling = step.keys.filter(key => unsettled.delete(key));
      if (settling.length > 0) steps.push({...step, keys: settling});
    } else if (step.kind === 'load') {
      const names = step.names.filter(name => held.delete(name));
      if (names.length > 0) steps.push({kind: 'load', names});
    } else if (word !== 'render' && word !== 'ready' && !modes.includes(step.kind as Mode)) {
      if (!ONCE.includes(word) || !has(word)) steps.push(step);
    }
  }
  if (!has('read')) steps.push({kind: 'read'});
  for (const key of unsettled) steps.push({kind: 'settle', keys: [key], gap: 'none'});
  steps.push({kind: 'finish'});
  for (const name of held) steps.push({kind: 'load', names: [name]});
  return {flavour, modes, ready, steps};
}

/** Whether server and client run until they are idle after this step. */
export function letsTimePass({kind}: PlannedStep): boolean {
  return kind !== 'chunks' && kind !== 'backpressure' && kind !== 'html';
}

/** The resources that have settled when a plain `abort` comes. Undefined for a plan without one. */
export function settledAtAbort({ready, steps}: FlightPlan): string[] | undefined {
  const end = steps.findIndex(({kind}) => kind === 'abort');
  if (end === -1) return undefined;
  return [...ready, ...steps.slice(0, end).flatMap(step => (step.kind === 'settle' ? step.keys : []))];
}

/** A refresh takes the same steps again, or with `warm refresh` finds every resource ready. */
export function refreshPlan(plan: FlightPlan): FlightPlan {
  if (!plan.modes.includes('warm refresh')) return plan;
  const late = plan.steps.flatMap(step => (step.kind === 'settle' ? step.keys : []));
  return {...plan, ready: [...plan.ready, ...late]};
}

/** The answer to a server function has no resources to wait for. It is cut as the page was. */
export function answerPlan(plan: FlightPlan): FlightPlan {
  const cutting = plan.steps.filter(({kind}) => kind === 'chunks' || kind === 'backpressure');
  const modes = plan.modes.filter(mode => mode !== 'prerender');
  return {...plan, modes, steps: [...cutting, {kind: 'read'}, {kind: 'finish'}]};
}
