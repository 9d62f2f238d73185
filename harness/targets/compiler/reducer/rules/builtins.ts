import * as t from '@babel/types';
import type {Call} from '../../../../syntax/names.js';
import {iterate, shallowCopy} from './access.js';
import type {Machine} from './machine.js';
import {ANY, fieldOf, reachable, union, type Value} from './values.js';

function words(text: string): Set<string> {
  return new Set(text.split(' '));
}

export const MUTATORS = words('push pop shift unshift splice sort reverse fill copyWithin add set delete clear');
const GIVE_RECEIVER = words('sort reverse fill copyWithin add set valueOf');
const GIVE_ITEM = words('at find findLast pop shift get');
const GIVE_ITERATOR = words('values keys entries matchAll');
const GIVE_COPY = words('slice concat filter flat splice toSorted toReversed toSpliced with union next');
const GIVE_FRESH = words('split match exec');
const SEARCHES = words('includes indexOf lastIndexOf has get');
const TAKE_TEXT = words('join toString toLocaleString replace replaceAll padStart padEnd localeCompare');
const DEFER = words('then catch finally addEventListener setTimeout setInterval queueMicrotask requestAnimationFrame');
const GLOBAL_MUTATORS =
  /^(Object|Reflect)\.(assign|set|setPrototypeOf|defineProperty|defineProperties|deleteProperty)$/;
const IMPURE = words('Math.random Date.now performance.now fetch alert');

/** A method of an array, a string, a collection, a function or something unknown. */
export function callMethod(machine: Machine, node: Call, receiver: Value, name: string, parameters: Value[]): Value {
  const given = union(...parameters);
  if (name === 'call') return machine.call(node, receiver, parameters.slice(1), parameters[0]);
  if (name === 'apply')
    return machine.call(
      node,
      receiver,
      [0, 1, 2].map(() => fieldOf(parameters[1] ?? [])),
      parameters[0],
    );
  if (name === 'bind') return receiver;
  if (DEFER.has(name)) return defer(machine, node, given);
  if (TAKE_TEXT.has(name)) machine.stringify(node, name === 'join' ? union(receiver, given) : receiver);
  if (name === 'concat' && !receiver.some(thing => thing.kind === 'array')) machine.stringify(node, given);

  iterate(machine, node, receiver);
  const items = fieldOf(receiver);
  if (SEARCHES.has(name)) machine.compare(node, items, given);
  if (MUTATORS.has(name) || /^set[A-Z]/.test(name)) {
    machine.mutate(node, receiver);
    const stored = /sort|delete/.test(name) ? items : union(items, given);
    for (const thing of receiver) if (!thing.isOpaque) thing.hold(ANY, name === 'push' ? given : stored);
  }
  const results = MUTATORS.has(name) && name !== 'sort' ? [] : callBack(machine, node, name, receiver, parameters);
  if (GIVE_RECEIVER.has(name)) return receiver;
  if (GIVE_ITEM.has(name)) return items;
  if (name === 'map') return [machine.make('array', results)];
  if (name === 'flatMap') return [machine.make('array', flattened(results))];
  if (name.startsWith('reduce')) return union(results, parameters[1] ?? items);
  if (GIVE_FRESH.has(name)) return [machine.make('array')];
  if (GIVE_ITERATOR.has(name) || name === ANY) {
    return [machine.make('cursor', name === 'entries' ? [machine.make('array', items)] : items)];
  }
  if (name === 'flat') return [machine.make('array', flattened(items))];
  if (GIVE_COPY.has(name))
    return [
      machine.make(
        'array',
        union(
          items,
          flattened(given).filter(thing => !thing.code),
        ),
      ),
    ];
  const isStandard = [String, Array, Number, Set, RegExp, Date].some(type => name in type.prototype);
  return isStandard ? [] : union(receiver, items, given);
}

function flattened(value: Value): Value {
  return union(...value.map(thing => (thing.kind === 'array' ? fieldOf([thing]) : [thing])));
}

/** Calls the callback of `map`, `reduce` and their like as a loop would. */
function callBack(machine: Machine, node: t.Node, name: string, receiver: Value, parameters: Value[]): Value {
  const callback = (parameters[name.startsWith('replace') ? 1 : 0] ?? []).filter(
    thing => thing.code ?? thing.kind === 'setter',
  );
  if (callback.length === 0 || SEARCHES.has(name) || name === 'concat') return [];
  let results: Value = [];
  for (let round = 0; round < 2; round++) {
    const items = fieldOf(receiver);
    const given = name.startsWith('reduce')
      ? [union(results, parameters[1] ?? items), items, [], receiver]
      : [items, /sort/i.test(name) ? items : [], receiver];
    results = union(
      results,
      machine.maybe(() => machine.call(node, callback, given)),
    );
  }
  return results;
}

function defer(machine: Machine, node: t.Node, callbacks: Value): Value {
  machine.sideEffect(node, 'starts work');
  machine.later('event', callbacks, [[machine.make('mutable')]]);
  return [];
}

export function callGlobal(machine: Machine, node: Call | t.NewExpression, name: string, parameters: Value[]): Value {
  const [first = [], second = []] = parameters;
  const given = union(...parameters);
  if (IMPURE.has(name) || (name === 'Date' && parameters.length === 0))
    machine.sideEffect(node, 'calls an impure function');
  if (DEFER.has(name.split('.').at(-1) ?? '')) return defer(machine, node, given);
  if (name.startsWith('console.')) return log(machine, node, given);
  if (name === 'String' || name.endsWith('Error')) machine.stringify(node, first);
  if (name === 'Object.is') machine.compare(node, first, second);
  if (name.startsWith('JSON.') || name.startsWith('Object.'))
    inspect(machine, node, name.startsWith('JSON.') ? reachable(first, () => true) : first);
  if (GLOBAL_MUTATORS.test(name)) {
    machine.mutate(node, first);
    for (const thing of first) if (!thing.isOpaque) shallowCopy(machine, node, union(...parameters.slice(1)), thing);
    return first;
  }
  if (/^Object(\.(freeze|seal|preventExtensions))?$/.test(name)) return first;
  if (name === 'Array.of' || name === 'Array') return [machine.make('array', given)];
  if (name === 'Array.from' && parameters.length > 1)
    return [machine.make('array', callBack(machine, node, 'map', first, [second]))];
  if (name === 'Object.entries') return [machine.make('array', [machine.make('array', fieldOf(first))])];
  if (/^(Array\.from|Object\.values|(Weak)?Set)$/.test(name))
    return [machine.make('array', iterate(machine, node, first))];
  if (/^(Object\.fromEntries|(Weak)?Map)$/.test(name))
    return [machine.make(name.endsWith('Map') ? 'map' : 'object', fieldOf(iterate(machine, node, first)))];
  if (/^(Object\.(keys|create)|JSON\.parse|structuredClone)$/.test(name)) return [machine.make('object')];
  if (name === 'RegExp') return [machine.make(parameters.length > 1 ? 'cursor' : 'object')];
  if (t.isNewExpression(node)) return [machine.make('object', given)];
  return /^(Math|Number|String|Boolean|BigInt|Symbol|JSON|Object|Array|Date|parse|is|encode|decode)/.test(name)
    ? []
    : given;
}

function inspect(machine: Machine, node: t.Node, parts: Value): void {
  if (parts.some(thing => thing.kind === 'ref')) machine.sideEffect(node, 'accesses a ref');
  if (parts.some(thing => thing.kind === 'element')) machine.report(node, 'looks inside an element');
}

/**
 * The oracle ignores a line that an effect repeats, since compiled code runs effects less often. That works only if
 * each `console.log` runs once per run of the effect, and prints no ref.
 */
function log(machine: Machine, node: t.Node, values: Value): Value {
  if (machine.moment === 'render') machine.sideEffect(node, 'logs');
  if (machine.moment !== 'unstable effect') return [];
  if (machine.reached.has(node)) machine.sideEffect(node, 'logs more than once');
  if (reachable(values, () => true).some(thing => thing.kind === 'ref')) machine.sideEffect(node, 'accesses a ref');
  machine.reached.add(node);
  return [];
}
