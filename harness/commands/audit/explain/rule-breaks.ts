import * as t from '@babel/types';
import {parseModule} from '../../../execution/coverage/points.js';
import {globalName, hookName, isCall, isMember, isTypeWrapper, propertyName} from '../../../syntax/names.js';
import {type Binding, bindingOf, scopesOf} from '../../../syntax/scope.js';
import {contains, endOf, nodesOf, ownNodesOf, parentOf, startOf} from '../../../syntax/tree.js';
import type {RuleBreak} from '../types.js';
import type {Suspect} from './suspects.js';

const MUTATING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const CHANGES_BY_ITSELF =
  /^(?:Date\.now|Math\.random|performance\.now|crypto\.\w+|(?:window|document|location|localStorage|sessionStorage)\.\w+)$/;
/** These have a `push`, `set` or `delete` that is meant to be called. */
const NO_COLLECTION = /router|history|navigation|api|client|axios|cookies/i;
const MAX_BREAKS = 3;
const MAX_EXCERPT = 60;

/**
 * The places in a function that look like what the compiler assumes no function does. They are guesses from its text,
 * and are shown only for a function that is already known to be to blame.
 */
export function ruleBreaksIn({file, source, node: {start}}: Suspect): RuleBreak[] {
  const tree = parseModule(source, file);
  scopesOf(tree);
  const owner = nodesOf(tree).find((node): node is t.Function => t.isFunction(node) && node.start === start);
  if (!owner) return [];
  const inRender = new Set(ownNodesOf(owner));
  return nodesOf(owner)
    .flatMap(node => {
      const problem = mutationBy(node, owner) ?? (inRender.has(node) ? impureReadBy(node) : undefined);
      const code = source.slice(startOf(node), endOf(node)).split('\n', 1)[0]?.trim().slice(0, MAX_EXCERPT);
      return problem === undefined ? [] : [{line: node.loc?.start.line ?? 0, message: `\`${code}\` ${problem}`}];
    })
    .slice(0, MAX_BREAKS);
}

function mutationBy(node: t.Node, owner: t.Function): string | undefined {
  const binding = rootOf(mutatedBy(node));
  if (binding && NO_COLLECTION.test(binding.name)) return undefined;
  const origin = binding && originOf(binding, owner);
  return (
    origin && `changes ${origin} in place. It is still the same object, so compiled code reuses what it made from it.`
  );
}

function mutatedBy(node: t.Node): t.Node | undefined {
  if (isCall(node)) {
    if (globalName(node.callee) === 'Object.assign') return node.arguments[0];
    return isMember(node.callee) && MUTATING_METHOD.test(propertyName(node.callee) ?? '')
      ? node.callee.object
      : undefined;
  }
  const isDeletion = t.isUnaryExpression(node, {operator: 'delete'});
  const target = t.isAssignmentExpression(node)
    ? node.left
    : t.isUpdateExpression(node) || isDeletion
      ? node.argument
      : undefined;
  return isMember(target) && propertyName(target) !== 'current' ? target.object : undefined;
}

/** `list` for `list.rows[0]`. Undefined for what lies in a ref, which may change. */
function rootOf(node: t.Node | undefined): Binding | undefined {
  if (isMember(node)) return propertyName(node) === 'current' ? undefined : rootOf(node.object);
  return node && (isTypeWrapper(node) || t.isParenthesizedExpression(node)) ? rootOf(node.expression) : bindingOf(node);
}

function originOf({kind, owner: home, declaration}: Binding, owner: t.Function): string | undefined {
  if (home === undefined) return 'a value of the module';
  if (home !== owner) return undefined;
  if (kind === 'parameter') return 'what it was given';
  const init = t.isVariableDeclarator(declaration) ? declaration.init : undefined;
  const hook = hookName(init);
  if (hook) return hook === 'useState' || hook === 'useReducer' ? 'state' : `what ${hook} gave`;
  const source = rootOf(init ?? undefined);
  return source && source.declaration !== declaration && contains(owner, source.declaration)
    ? originOf(source, owner)
    : undefined;
}

function impureReadBy(node: t.Node): string | undefined {
  const problem =
    'is read during render, and may change while the props and state do not. Compiled code keeps the first value.';
  if (t.isNewExpression(node))
    return globalName(node.callee) === 'Date' && node.arguments.length === 0 ? problem : undefined;
  if (isMember(node)) return CHANGES_BY_ITSELF.test(globalName(node) ?? '') ? problem : undefined;
  const binding = bindingOf(node);
  const isVariableOfModule = binding?.owner === undefined && Boolean(binding?.writes.length);
  return isVariableOfModule && !t.isAssignmentExpression(parentOf(node), {left: node}) ? problem : undefined;
}
