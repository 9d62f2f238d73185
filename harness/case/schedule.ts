import type {Node, ObjectExpression, ObjectProperty} from '@babel/types';
import {InputError} from './errors.js';
import {withoutTypes} from './parse.js';

export const RENDERERS = [
  'pipeable',
  'readable',
  'edge',
  'readable-node',
  'string',
  'prerender',
  'prerender-web',
] as const;
export type Renderer = (typeof RENDERERS)[number];

/** What passes between the settlements of one step. Between steps, server and page run until they are idle. */
export type Gap = 'none' | 'microtasks' | 'tasks';
/** When the client has a resource: from the start, a microtask after it asks, or at a `supply` step. */
export type ClientData = 'ready' | 'microtask' | 'late';

const PLAIN_STEPS = [
  'pipe',
  'pipe now',
  'drain',
  'abort',
  'resume',
  'resume prerender',
  'disconnect',
  'hide tab',
  'normalize',
  'hold timers',
  'run timers',
  'hold styles',
  'load styles',
] as const;

/** docs/server-rendering.md gives each step's meaning. A step that cannot apply where it stands does nothing. */
export type Step =
  | {kind: (typeof PLAIN_STEPS)[number]}
  | {kind: 'render'; renderer: Renderer}
  | {kind: 'ready' | 'supply'; keys: string[]}
  | {kind: 'settle'; keys: string[]; gap: Gap}
  | {kind: 'backpressure' | 'chunks' | 'cut'; bytes: number}
  | {kind: 'hydrate'; transition: boolean; data: ClientData}
  | {kind: 'update'; transition: boolean}
  | UserStep;

/** What the user does to the page. `target` counts, from 1, the elements to which that can be done. */
export type UserStep =
  {kind: 'click' | 'toggle' | 'submit' | 'hover'; target: number} | {kind: 'type'; target: number; text: string};

const TARGETS_OF_USER_STEPS: Record<UserStep['kind'], string> = {
  click: 'a button',
  toggle: 'a checkbox',
  submit: 'a form',
  hover: 'an element that reacts to the pointer',
  type: 'a text field',
};

/** Any sublist is valid too: at the end the stream is piped, the other resources settle, and the client hydrates. */
export type Schedule = readonly Step[];

export const MAX_STEPS = 500;

const BARE_KEY = /^[\w$.:/-]+$/;
const WORD = /"(?:[^"\\]|\\.)*"|\S+/gs;
const STEP_NAMES = ['render', 'ready', 'settle', 'backpressure', 'chunks', 'cut', 'hydrate', 'supply', 'update'];
const COUNT = /^[1-9]\d{0,8}$/;

export function printStep(step: Step): string {
  switch (step.kind) {
    case 'render':
      return `render ${step.renderer}`;
    case 'ready':
    case 'supply':
      return `${step.kind} ${printKeys(step.keys)}`;
    case 'settle':
      return `settle ${printKeys(step.keys)}${step.gap === 'none' ? '' : ` (${step.gap})`}`;
    case 'backpressure':
    case 'chunks':
    case 'cut':
      return `${step.kind} ${step.bytes}`;
    case 'hydrate':
      return `hydrate${step.transition ? ' transition' : ''}${step.data === 'ready' ? '' : ` ${step.data}`}`;
    case 'click':
    case 'toggle':
    case 'submit':
    case 'hover':
      return `${step.kind} ${step.target}`;
    case 'type':
      return `type ${step.target} ${/^[^\s"]+(?: [^\s"]+)*$/.test(step.text) ? step.text : JSON.stringify(step.text)}`;
    case 'update':
      return step.transition ? 'update transition' : 'update';
    default:
      return step.kind;
  }
}

/** The array literal that goes after `schedule:`. */
export function printSchedule(schedule: Schedule): string {
  const quoted = (text: string): string => (/["'\\]/.test(text) ? JSON.stringify(text) : `'${text}'`);
  return `[${schedule.map(step => quoted(printStep(step))).join(', ')}]`;
}

/** `place` is `file:line:column`, for the error. */
export function parseStep(text: string, place = 'schedule'): Step {
  const step = stepFrom(text.match(WORD) ?? []);
  if (typeof step === 'string') throw new InputError(`${place}: bad schedule step ${JSON.stringify(text)}: ${step}`);
  return step;
}

/** The schedule of an entry point, or undefined when it has none. With `resources`, steps may name only those. */
export function readSchedule(path: string, entry: ObjectExpression, resources?: readonly string[]): Step[] | undefined {
  const property = scheduleProperty(entry);
  if (!property) return undefined;
  const placeOf = (node: Node): string => `${path}:${node.loc?.start.line}:${(node.loc?.start.column ?? 0) + 1}`;
  const list = withoutTypes(property.value);
  if (list.type !== 'ArrayExpression') throw new InputError(`${placeOf(list)}: schedule must be a literal list`);
  if (list.elements.length > MAX_STEPS) {
    throw new InputError(`${placeOf(list)}: the schedule has ${list.elements.length} steps; the limit is ${MAX_STEPS}`);
  }
  return list.elements.map(element => {
    const place = placeOf(element ?? list);
    if (element?.type !== 'StringLiteral') {
      throw new InputError(`${place}: a schedule step must be a string literal, such as 'settle a'`);
    }
    const step = parseStep(element.value, place);
    const unknown = 'keys' in step ? step.keys.find(key => resources && !resources.includes(key)) : undefined;
    if (unknown === undefined) return step;
    throw new InputError(`${place}: the schedule names ${JSON.stringify(unknown)}, which is not in resources`);
  });
}

/** `source` with this schedule in place of any that it had. `entry` is from the parse of `source`. */
export function withSchedule(source: string, entry: ObjectExpression, schedule: Schedule): string {
  const text = `schedule: ${printSchedule(schedule)}`;
  const old = scheduleProperty(entry);
  if (old) return source.slice(0, old.start ?? 0) + text + source.slice(old.end ?? 0);
  const last = entry.properties.at(-1);
  const at = last ? (last.end ?? 0) : (entry.start ?? 0) + 1;
  const lead = entry.loc?.start.line === entry.loc?.end.line ? ', ' : ',\n  ';
  return source.slice(0, at) + (last ? lead : '') + text + source.slice(at);
}

/** The schedule without any mention of resources other than `keys`. */
export function keepResources(schedule: Schedule, keys: readonly string[]): Step[] {
  return schedule.flatMap((step): Step[] => {
    if (!('keys' in step)) return [step];
    const kept = step.keys.filter(key => keys.includes(key));
    return kept.length > 0 ? [{...step, keys: kept}] : [];
  });
}

function scheduleProperty(entry: ObjectExpression): ObjectProperty | undefined {
  return entry.properties.findLast((property): property is ObjectProperty => {
    if (property.type !== 'ObjectProperty' || property.computed) return false;
    const {key} = property;
    return (key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' && key.value) === 'schedule';
  });
}

function printKeys(keys: readonly string[]): string {
  return keys.map(key => (BARE_KEY.test(key) ? key : JSON.stringify(key))).join(' ');
}

/** The step, or what is wrong with it. */
function stepFrom(words: string[]): Step | string {
  const plain = PLAIN_STEPS.find(name => name === words.join(' '));
  if (plain) return {kind: plain};
  const [kind, ...rest] = words;
  const count = COUNT.test(rest.join(' ')) ? Number(rest[0]) : undefined;
  switch (kind) {
    case 'render': {
      const renderer = RENDERERS.find(name => name === rest.join(' '));
      return renderer ? {kind, renderer} : `render takes one of ${RENDERERS.join(', ')}`;
    }
    case 'ready':
    case 'supply': {
      const keys = keysFrom(rest);
      return keys ? {kind, keys} : `${kind} takes the names of resources`;
    }
    case 'settle': {
      const gap = (['microtasks', 'tasks'] as const).find(name => `(${name})` === rest.at(-1)) ?? 'none';
      const keys = keysFrom(gap === 'none' ? rest : rest.slice(0, -1));
      return keys ? {kind, keys, gap} : 'settle takes the names of resources, then perhaps (microtasks) or (tasks)';
    }
    case 'backpressure':
    case 'chunks':
    case 'cut':
      return count ? {kind, bytes: count} : `${kind} takes a number of bytes, from 1`;
    case 'click':
    case 'toggle':
    case 'submit':
    case 'hover':
      return count ? {kind, target: count} : `${kind} takes the number of ${TARGETS_OF_USER_STEPS[kind]}, from 1`;
    case 'type':
      return typeStep(rest);
    case 'update':
      return /^(?:transition)?$/.test(rest.join(' '))
        ? {kind, transition: rest.length > 0}
        : 'update may be followed by transition';
    case 'hydrate':
      return hydrateStep(rest);
    default:
      return `the steps are ${[...STEP_NAMES, ...Object.keys(TARGETS_OF_USER_STEPS), ...PLAIN_STEPS].sort().join(', ')}`;
  }
}

function hydrateStep(words: string[]): Step | string {
  const transition = words[0] === 'transition';
  const data = words.slice(transition ? 1 : 0).join(' ');
  if (data === '') return {kind: 'hydrate', transition, data: 'ready'};
  if (data === 'microtask' || data === 'late') return {kind: 'hydrate', transition, data};
  return 'hydrate may be followed by transition, and then by microtask or late';
}

function typeStep([target = '', ...words]: string[]): Step | string {
  const isQuoted = words.length === 1 && words[0]?.startsWith('"');
  const text = isQuoted ? keysFrom(words)?.[0] : words.join(' ') || undefined;
  if (COUNT.test(target) && text !== undefined) return {kind: 'type', target: Number(target), text};
  return `type takes the number of ${TARGETS_OF_USER_STEPS.type}, from 1, and then the text`;
}

function keysFrom(words: string[]): string[] | undefined {
  try {
    const keys = words.map((word): unknown => (BARE_KEY.test(word) ? word : JSON.parse(word)));
    return keys.length > 0 && keys.every(key => typeof key === 'string') ? keys : undefined;
  } catch {
    return undefined;
  }
}
