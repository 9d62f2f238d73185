import type {File} from '@babel/types';
import {InputError} from '../../case/errors.js';
import {entryProperty, withoutTypes} from '../../case/parse.js';
import {MAX_STEPS, parseStep, printStep, type Step as HtmlStep} from '../../case/schedule.js';
import {ACTIONS, type FlightStep, FLAVOURS, MODES} from './plan.js';

/** The steps that `ssr` has too, and that are written alike. */
const BORROWED = ['ready', 'settle', 'chunks', 'backpressure'];
const STEP_NAMES = [...ACTIONS, ...MODES, ...BORROWED, 'render', 'load', 'html'].sort();

export function printFlightStep(step: FlightStep): string {
  switch (step.kind) {
    case 'render':
      return `render ${step.flavour}`;
    case 'load':
      return `load ${step.names.join(' ')}`;
    case 'html':
      return `html ${printStep(step.step)}`;
    case 'ready':
    case 'settle':
    case 'chunks':
    case 'backpressure':
      return printStep(step as HtmlStep);
    default:
      return step.kind;
  }
}

/** The array literal that goes after `schedule:`. */
export function printFlightSchedule(schedule: readonly FlightStep[]): string {
  const quoted = (text: string): string => (/["'\\]/.test(text) ? JSON.stringify(text) : `'${text}'`);
  return `[${schedule.map(step => quoted(printFlightStep(step))).join(', ')}]`;
}

/** `place` is `file:line:column`, for the error. */
export function parseFlightStep(text: string, place = 'schedule'): FlightStep {
  const [first = '', ...rest] = text.trim().split(/\s+/);
  const bad = (why: string): InputError =>
    new InputError(`${place}: bad schedule step ${JSON.stringify(text)}: ${why}`);
  const plain = [...ACTIONS, ...MODES].find(name => name === [first, ...rest].join(' '));
  if (plain) return {kind: plain};
  if (BORROWED.includes(first)) return parseStep(text, place) as FlightStep;
  if (first === 'render') {
    const flavour = FLAVOURS.find(name => name === rest.join(' '));
    if (!flavour) throw bad(`render takes one of ${FLAVOURS.join(', ')}`);
    return {kind: 'render', flavour};
  }
  if (first === 'load') {
    if (rest.length === 0) throw bad('load takes the names of client functions');
    return {kind: 'load', names: rest};
  }
  if (first !== 'html') throw bad(`the steps are ${STEP_NAMES.join(', ')}`);
  const step = parseStep(rest.join(' '), place);
  if ('keys' in step) throw bad('the HTML has no resources of its own: it gets what Flight has written');
  return {kind: 'html', step};
}

export interface KnownNames {
  keys: readonly string[];
  modules: readonly string[];
}

/** The schedule of a case, or undefined when it has none. With `known`, steps may name only what the case has. */
export function readFlightSchedule(path: string, file: File, known?: KnownNames): FlightStep[] | undefined {
  const property = entryProperty(file, 'schedule');
  if (!property) return undefined;
  const list = withoutTypes(property.value);
  const placeOf = ({loc}: typeof list): string => `${path}:${loc?.start.line}:${(loc?.start.column ?? 0) + 1}`;
  if (list.type !== 'ArrayExpression' || list.elements.length > MAX_STEPS) {
    throw new InputError(`${placeOf(list)}: schedule must be a literal list of at most ${MAX_STEPS} steps`);
  }
  return list.elements.map(element => {
    const place = placeOf(element ?? list);
    if (element?.type !== 'StringLiteral')
      throw new InputError(`${place}: write each step as a string, such as 'read'`);
    const step = parseFlightStep(element.value, place);
    const stranger = known && strangerIn(step, known);
    if (stranger) throw new InputError(`${place}: the schedule names ${stranger}`);
    return step;
  });
}

function strangerIn(step: FlightStep, {keys, modules}: KnownNames): string | undefined {
  const key = 'keys' in step ? step.keys.find(each => !keys.includes(each)) : undefined;
  if (key !== undefined) return `${JSON.stringify(key)}, which is not in resources`;
  const name = step.kind === 'load' ? step.names.find(each => !modules.includes(each)) : undefined;
  return name && `${JSON.stringify(name)}, which is no function with 'use client'`;
}
