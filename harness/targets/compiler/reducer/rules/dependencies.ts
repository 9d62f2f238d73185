import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {type Call, hookName, isCall, isMember, propertyName} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {contains, functionAround, nodesOf, parentOf} from '../../../../syntax/tree.js';

/** Which argument is the callback. Its dependencies follow it. */
const CALLBACK_INDEX: Record<string, number> = {
  useMemo: 0,
  useCallback: 0,
  useEffect: 0,
  useLayoutEffect: 0,
  useInsertionEffect: 0,
  useImperativeHandle: 1,
};

/** If a dependency is missing, the uncompiled code keeps an old value, so a difference is no fault of the compiler. */
export function dependencyViolations(file: t.File): string[] {
  return nodesOf(file).flatMap(node => {
    const name = hookName(node) ?? '';
    const index = CALLBACK_INDEX[name];
    return index === undefined || !isCall(node) ? [] : violationsOf(node, name, index).map(rule => `${name} ${rule}`);
  });
}

/** The list of dependencies that `node` is, if it is one. */
export function isDependencyList(node: t.Node | undefined): boolean {
  const call = parentOf(node);
  const index = CALLBACK_INDEX[hookName(call) ?? ''];
  return isCall(call) && index !== undefined && call.arguments[index + 1] === node;
}

function violationsOf(call: Call, name: string, index: number): string[] {
  const [callback, list] = call.arguments.slice(index).map(withoutTypes);
  if (!t.isFunction(callback)) return ['takes no inline function'];
  if (name === 'useMemo' && !returnsValue(callback)) return ['returns nothing'];
  if (!list) return name === 'useMemo' || name === 'useCallback' ? ['has no dependencies'] : [];
  const listed = t.isArrayExpression(list) ? list.elements.map(element => element && pathOf(element)) : [undefined];
  if (listed.some(path => !path)) return ['has a dependency that is no variable or property'];
  const missing = nodesOf(callback).flatMap(node => {
    const binding = bindingOf(node);
    if (!binding || !isReactive(binding, call)) return [];
    const read = pathOf(longestMember(node)) ?? `${binding.name}.`;
    return listed.some(path => read.startsWith(path as string)) ? [] : [read];
  });
  return [...new Set(missing)].map(() => 'misses a dependency');
}

function returnsValue(callback: t.Function): boolean {
  const isReturn = (node: t.Node): boolean =>
    t.isReturnStatement(node) && !!node.argument && functionAround(node) === callback;
  return !t.isBlockStatement(callback.body) || nodesOf(callback).some(isReturn);
}

function isReactive(binding: Binding, call: Call): boolean {
  const owner = functionAround(call);
  if (!owner || !contains(owner, binding.scope) || contains(call, binding.identifier)) return false;
  const {declaration, identifier} = binding;
  if (!t.isVariableDeclarator(declaration) || binding.writes.length > 0) return true;
  const init = declaration.init && withoutTypes(declaration.init);
  const hook = hookName(init) ?? '';
  if (t.isArrayPattern(declaration.id))
    return !(declaration.id.elements[1] === identifier && /^use(State|Reducer|Transition)$/.test(hook));
  const isConstant =
    binding.kind === 'const' && (t.isNumericLiteral(init) || t.isStringLiteral(init) || t.isNullLiteral(init));
  return !(declaration.id === identifier && (isConstant || hook === 'useRef' || hook === 'useEffectEvent'));
}

function longestMember(node: t.Node): t.Node {
  const parent = parentOf(node);
  const continues = isMember(parent) ? parent.object === node && !parent.computed : t.isTSNonNullExpression(parent);
  return continues && parent ? longestMember(parent) : node;
}

/** `a.b.` for `a?.b`. The last dot keeps `a.b` from being a prefix of `a.bc`. */
function pathOf(expression: t.Node): string | undefined {
  const node = withoutTypes(expression);
  if (t.isIdentifier(node)) return `${node.name}.`;
  const owner = isMember(node) && propertyName(node) !== undefined ? pathOf(node.object) : undefined;
  return owner && `${owner}${propertyName(node)}.`;
}
