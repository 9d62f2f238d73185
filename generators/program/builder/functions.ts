import {shadowingParameter} from '../constructs/names/shadowing-parameter.js';
import {statements} from './blocks.js';
import {isCapturable, type Variable} from './places.js';
import type {Program} from './program.js';
import {leaving} from './regions.js';
import {type Frame, type Position, Scope} from './scope.js';
import {arrow, braces, mentions} from './text.js';
import {isCallable, type Region, type Type} from './types.js';

const FUNCTION_START = {top: true, jumps: [], inHandler: false, inTry: false} as const;

function enter(scope: Scope, variables: Variable[], changes: Partial<Position>): Scope {
  const frame: Frame = {role: 'function', hooks: false};
  return scope.inner({...FUNCTION_START, frame, variables, writable: [], local: [], closable: [], ...changes});
}

/** The module's own scope: nothing of any component is in sight. */
export function moduleScope(program: Program): Scope {
  const frame: Frame = {role: 'function', hooks: false};
  const regions = {writable: [], local: [], closable: []};
  return new Scope(program, {...FUNCTION_START, ...regions, frame, variables: [], depth: 1, nesting: 2, loops: 0});
}

/** The scope of a function that runs at once and is then dropped. It reads everything, and by default changes nothing. */
export function callbackScope(scope: Scope, changes: Partial<Position> = {}): Scope {
  const variables = scope.at.variables.filter(variable => !variable.uncaptured);
  return enter(scope, variables, changes);
}

/** The same, for one that acts as the code around it may. */
export function actingScope(scope: Scope): Scope {
  return callbackScope(scope, {writable: [...scope.at.writable], inHandler: scope.at.inHandler});
}

/** The scope of a function that is kept for later. Of the values that still change, it sees only those of `region`. */
export function closureScope(scope: Scope, region?: Region, mutates = false): Scope {
  const variables = scope.at.variables.filter(variable => !variable.eventOnly && isCapturable(variable, region));
  return enter(scope, variables, {writable: region && mutates ? [region] : []});
}

export function handlerScope(scope: Scope): Scope {
  const variables = scope.at.variables.filter(variable => isCapturable(variable));
  const frame: Frame = {role: 'function', hooks: false, result: () => ''};
  return enter(scope, variables, {frame, inHandler: true, depth: 1, loops: 0});
}

/** Declares a function's parameters in its scope, and gives their list. */
export function parameters(inside: Scope, types: readonly Type[]): string {
  const own: string[] = [];
  for (const type of types) own.push(inside.declare(type, {given: true, code: shadowedName(inside, own)}));
  return own.join(', ');
}

function shadowedName(inside: Scope, own: readonly string[]): string | undefined {
  const {variables} = inside.at;
  const names = variables.map(({code}) => code).filter(code => /^\w+$/.test(code) && !own.includes(code));
  if (names.length === 0 || !inside.program.draws(shadowingParameter, 0.3)) return undefined;
  const name = inside.choices.pick(names);
  variables.splice(0, variables.length, ...variables.filter(({code}) => code.split('.')[0] !== name));
  return name;
}

/** A function's block: some statements, then a return. */
export function functionBody(inside: Scope, returns: Type, count = inside.choices.integer(0, 2)): string {
  const result = (scope: Scope): string => scope.value(returns);
  inside.at.frame.result = result;
  const roomy = inside.program.budget.statements > 0 && count > 0;
  const body = roomy
    ? inside.with({depth: Math.max(inside.at.depth, 1), nesting: Math.max(inside.at.nesting, 1)})
    : inside;
  const lines = statements(body, count);
  return braces([...lines, `return ${leaving(body, result)};`]);
}

/** An arrow function, with an expression or a block for its body. */
export function lambda(inside: Scope, params: readonly Type[], returns: Type): string {
  const list = parameters(inside, params);
  return inside.choices.chance(0.2)
    ? `(${list}) => ${functionBody(inside, returns)}`
    : arrow(list, inside.value(returns));
}

export function callback(scope: Scope, params: readonly Type[], returns: Type): string {
  return lambda(callbackScope(scope), params, returns);
}

/** Every variable of the scope that `code` reads, as a hook's list of dependencies. */
export function dependencies(scope: Scope, code: string): string {
  const read = scope.at.variables.filter(each => isDependency(each) && mentions(code, each.code));
  // A function that is called as `props.f()` is given `props` as well.
  const listed = read.map(({code: name, type}) => (isCallable(type) ? name.split('.')[0] : name));
  return `[${[...new Set(listed)].join(', ')}]`;
}

function isDependency({narrowed, eventOnly, type}: Variable): boolean {
  return !narrowed && !eventOnly && type.kind !== 'setter';
}

/** Whether `code` is a plain path that may be written inside a callback. */
export function isCapturableName(scope: Scope, code: string): boolean {
  const root = code.split('.')[0];
  return /^[\w$.]+$/.test(code) && !scope.at.variables.some(variable => variable.code === root && variable.uncaptured);
}
