import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {removalWithUses} from '../../../../shrink/removal.js';
import {type Call, calleeName, isCall} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {nodesOf, parentOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';

/** Puts what a hook or a wrapper of React's gives on the first render in the place of its call. */
export const hooks = reduction('hooks', function* (draft) {
  for (const node of nodesOf(draft.file)) if (isCall(node)) yield withoutHook(draft, node);
});

function withoutHook(draft: Draft, call: Call): Change {
  const [first, second] = call.arguments;
  const called = (node: t.Node): string => (t.isFunction(node) ? `${draft.operand(node)}()` : draft.operand(node));
  switch (calleeName(call)) {
    case 'memo':
    case 'forwardRef':
    case 'useCallback':
    case 'useEffectEvent':
      return first ? [draft.replace(call, first)] : [];
    case 'useMemo':
      return first ? [draft.replace(call, called(first))] : [];
    case 'useRef':
      return [draft.replace(call, `({current: ${first ? draft.operand(first) : 'undefined'}})`)];
    case 'useState':
      return withoutSetter(draft, call, first ? called(first) : 'undefined');
    case 'useReducer':
      return withoutSetter(draft, call, second ? draft.operand(second) : 'undefined');
    case 'use':
    case 'useContext': {
      const context = bindingOf(first)?.declaration;
      const fallback = t.isVariableDeclarator(context) && isCall(context.init) ? context.init.arguments[0] : undefined;
      return fallback ? [draft.replace(call, fallback)] : [];
    }
    default:
      return [];
  }
}

function withoutSetter(draft: Draft, call: Call, initial: string): Change {
  const declarator = parentOf(call);
  if (!t.isVariableDeclarator(declarator) || !t.isArrayPattern(declarator.id)) return [];
  const [state, setter] = declarator.id.elements;
  const uses = setter ? removalWithUses(draft, setter) : [];
  return state && uses ? [draft.replace(declarator, `${draft.text(state)} = ${initial}`), ...uses] : [];
}
