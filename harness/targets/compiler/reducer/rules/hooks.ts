import type * as t from '@babel/types';
import {type Call, calleeName, isMember} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {renderLater} from './jsx.js';
import type {Machine} from './machine.js';
import {fieldOf, union, type Value} from './values.js';

/** `code` is the hook itself, if the case defines it. */
export function callHook(machine: Machine, node: Call, name: string, code: Value, parameters: Value[]): Value {
  const [first = [], second = [], third = []] = parameters;
  machine.freeze(union(...parameters));
  if (code.length > 0) return machine.freeze(machine.call(node, code, parameters));
  const state = [machine.make('state')];
  const pair = (setter: Value): Value => [machine.make('array').hold('0', state).hold('1', setter)];
  switch (name) {
    case 'useState':
      machine.call(
        node,
        first.filter(thing => thing.code),
        [],
      );
      return pair([machine.make('setter')]);
    case 'useReducer':
      machine.call(node, third, [second]);
      machine.later('render', first, [state, state]);
      return pair([machine.make('setter')]);
    case 'useTransition':
      return pair([machine.make('transition')]);
    case 'useOptimistic':
    case 'useActionState':
      return pair([machine.make('setter')]);
    case 'useRef':
      return [machine.make('ref', [machine.make('mutable')])];
    case 'useMemo':
      return machine.freeze(machine.call(node, first, []));
    case 'useCallback':
    case 'useEffectEvent':
    case 'useDeferredValue':
      return first;
    case 'useEffect':
    case 'useLayoutEffect':
    case 'useInsertionEffect': {
      // Compiled code renders less often, and keeps objects from one render to the next. So an effect runs equally
      // often on both sides only if it lists dependencies, and none of them is made in render.
      const isStable =
        parameters.length > 1 &&
        fieldOf(second).every(thing => thing.isOpaque || thing.born === 'module' || /ref|setter/.test(thing.kind));
      const moment = isStable ? 'event' : 'unstable effect';
      machine.later(moment, first, [], cleanUp => machine.later(moment, cleanUp, []));
      return [];
    }
    case 'useId':
      return [];
    case 'use':
    case 'useContext':
      if (first.length === 0) machine.report(node, 'reads a context that is none');
      return [machine.context];
    default:
      return [machine.make('a hook result')];
  }
}

/** React's functions that are not hooks. Undefined for any other call. */
export function callReact(machine: Machine, node: Call | t.NewExpression, parameters: Value[]): Value | undefined {
  if (bindingOf(isMember(node.callee) ? node.callee.object : node.callee)?.kind !== 'import') return undefined;
  const [first = [], second = []] = parameters;
  switch (calleeName(node)) {
    case 'memo':
    case 'forwardRef':
      return first;
    case 'startTransition':
    case 'flushSync':
      return machine.call(node, first, []);
    case 'createElement':
    case 'cloneElement':
      machine.freeze(union(...parameters.slice(1)));
      renderLater(machine, first, second);
      return [machine.make('element')];
    default:
      return undefined;
  }
}
