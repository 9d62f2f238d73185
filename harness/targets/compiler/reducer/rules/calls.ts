import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {type Call, globalName, hookName, isComponentName, isMember} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest} from '../../../../syntax/tree.js';
import {assign, keyFor, readField, shallowCopy} from './access.js';
import {callGlobal, callMethod} from './builtins.js';
import {callHook, callReact} from './hooks.js';
import type {Exit, Machine} from './machine.js';
import {fieldOf, Path, type Thing, union, type Value} from './values.js';

/** Calls nest and each loop doubles them, so past this many steps they are no longer followed. */
const MAX_STEPS = 100_000;
/** How often a function may be on the stack at once. Once is too few: in `run(() => run(…))` nothing is recursive. */
const MAX_REENTRIES = 3;

export function evaluateCall(machine: Machine, node: Call | t.NewExpression): Value {
  const callee = withoutTypes(node.callee);
  const global = globalName(callee);
  const receiver = isMember(callee) ? machine.evaluate(callee.object) : [];
  const method = isMember(callee) ? keyFor(machine, callee) : undefined;
  const targets = method === undefined ? machine.evaluate(callee) : readField(machine, callee, receiver, method);
  const parameters = node.arguments.map(argument => machine.evaluate(argument));
  const own = targets.filter(thing => thing.kind === 'function' || thing.kind === 'setter');

  const hook = hookName(node);
  if (hook && !t.isNewExpression(node)) return callHook(machine, node, hook, own, parameters);
  if (global) return callGlobal(machine, node, global, parameters);
  const fromReact = callReact(machine, node, parameters);
  if (fromReact) return fromReact;
  if (t.isNewExpression(node)) {
    const instance = shallowCopy(machine, node, own);
    machine.call(node, own, parameters, instance);
    return instance;
  }
  if (t.isIdentifier(callee) && isComponentName(callee.name) && bindingOf(callee))
    machine.report(node, 'calls a component');
  if (method === undefined) return machine.call(node, targets, parameters);
  const isOwnMethod = receiver.some(thing => thing.fields.has(method)) || (method === '*' && own.length > 0);
  return isOwnMethod
    ? machine.call(node, targets, parameters, receiver)
    : callMethod(machine, node, receiver, method, parameters);
}

export function call(
  machine: Machine,
  site: t.Node,
  callee: Value,
  parameters: readonly Value[],
  self: Value = [],
): Value {
  const run = (thing: Thing): Value => {
    if (thing.code) return callCode(machine, thing, thing.code, parameters, self);
    if (thing.kind === 'transition') return machine.call(site, parameters[0] ?? [], []);
    if (thing.kind !== 'setter') return thing.isOpaque ? union([thing], ...parameters) : [];
    machine.sideEffect(site, closest(site, node => t.isIfStatement(node)) ? 'may set state' : 'sets state');
    // An updater is held to the rules of render.
    machine.later('render', machine.freeze(parameters[0] ?? []), [[machine.make('state')]]);
    return [];
  };
  return callee.length === 0 ? [] : union(...machine.branch(...callee.map(thing => () => run(thing))));
}

function callCode(machine: Machine, thing: Thing, code: t.Function, parameters: readonly Value[], self: Value): Value {
  if (machine.steps > MAX_STEPS) machine.report(code, 'is too large to follow');
  if (machine.steps > MAX_STEPS || machine.calls.filter(active => active.code === code).length >= MAX_REENTRIES)
    return union(...parameters);
  const exit: Exit = {paths: [], value: []};
  machine.reached.add(code);
  machine.calls.push({code, self, exit});
  if (t.isFunctionExpression(code) && code.id) assign(machine, code.id, [thing], 'declare');
  for (const [index, parameter] of code.params.entries()) {
    const value = t.isRestElement(parameter)
      ? [machine.make('array', union(...parameters.slice(index)))]
      : parameters[index];
    assign(machine, t.isRestElement(parameter) ? parameter.argument : parameter, value ?? [], 'declare');
  }
  if (t.isBlockStatement(code.body)) machine.execute(code.body);
  else exit.value = machine.evaluate(code.body);
  machine.calls.pop();
  machine.path = Path.join([machine.path, ...exit.paths]);
  return code.generator ? [machine.make('cursor', union(exit.value, fieldOf(exit.value)))] : exit.value;
}
