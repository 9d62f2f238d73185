import * as t from '@babel/types';
import {isResult} from '../../../../shrink/removal.js';
import {
  type Call,
  calleeName,
  functionName,
  globalName,
  hookName,
  hostTag,
  isCall,
  isComponentName,
  isHookName,
  isLog,
  isMember,
  propertyName,
} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest, functionAround, keyOf, nodesOf, parentOf} from '../../../../syntax/tree.js';
import {functionOf} from '../../reducer/fixture.js';

const BY_TYPE: Partial<Record<t.Node['type'], string>> = {
  IfStatement: 'branch',
  ConditionalExpression: 'branch',
  LogicalExpression: 'branch',
  SwitchStatement: 'switch',
  ForOfStatement: 'loop',
  ForInStatement: 'for-in',
  ForStatement: 'for',
  WhileStatement: 'while',
  DoWhileStatement: 'do-while',
  LabeledStatement: 'label',
  ContinueStatement: 'continue',
  TryStatement: 'try',
  ThrowStatement: 'throw',
  AssignmentPattern: 'default value',
  SpreadElement: 'spread',
  JSXSpreadAttribute: 'spread',
  Directive: 'directive',
  TSDeclareFunction: 'overload',
  SequenceExpression: 'comma',
  OptionalMemberExpression: 'optional chain',
  OptionalCallExpression: 'optional chain',
  TaggedTemplateExpression: 'tagged template',
  ThisExpression: 'this',
  ClassBody: 'class',
  YieldExpression: 'generator',
  AwaitExpression: 'await',
  JSXMemberExpression: 'member tag',
  JSXNamespacedName: 'namespaced name',
  TSEnumDeclaration: 'enum',
  TSNonNullExpression: 'non-null assertion',
  TSAsExpression: 'cast',
  TSSatisfiesExpression: 'cast',
};

/** What every program is made of. Syntax that is neither this nor named in this file is a feature under its own type. */
const ORDINARY =
  /^(File|Program|Identifier|TemplateElement|VariableDeclarator|CatchClause|SwitchCase|Export\w+|\w+Literal|JSX(?!Spread)\w+|TSType\w+|TS\w+Signature|TS(Interface|Enum)\w+|(Block|Expression|Empty)Statement|(Array|Object|Member|Class)Expression|Class(Declaration|Property))$/;

/** Calls that only show a value, or only run a closure. */
const PLAIN_CALLS = new Set(['JSON.stringify', 'String', 'join', 'map', 'forEach', 'Error']);

export function codeFeatures(node: t.Node, component: t.Function | undefined): string[] {
  const byType = BY_TYPE[node.type];
  const parent = parentOf(node);
  if (byType) return t.isLoop(node) ? ['loop', byType] : t.isSwitchStatement(node) ? ['branch', byType] : [byType];
  if (isCall(node) || t.isNewExpression(node)) return callFeatures(node);
  if (t.isFunction(node))
    return node === component ? (functionAround(node) ? ['factory'] : []) : functionFeatures(node);
  if (t.isAssignmentExpression(node) || t.isUpdateExpression(node)) return writeFeatures(node);
  if (t.isReturnStatement(node)) return isResult(node) ? [] : ['early return'];
  if (t.isBreakStatement(node)) return closest(node, outer => t.isLoop(outer)) && !node.label ? ['break'] : [];
  if (t.isRestElement(node)) return [t.isObjectPattern(parent) ? 'object rest' : 'array rest'];
  if (t.isArrayPattern(node) || t.isObjectPattern(node)) return isPlainDestructuring(node) ? ['destructuring'] : [];
  if (t.isObjectProperty(node)) return node.computed ? ['computed key'] : [];
  if (t.isUnaryExpression(node)) return node.operator === 'delete' ? ['mutation', 'delete'] : [];
  if (t.isBinaryExpression(node)) return isConstant(node) && node.operator !== '+' ? [`constant ${node.operator}`] : [];
  if (t.isTemplateLiteral(node)) return isConstant(node) && keyOf(node) !== 'quasi' ? ['constant template'] : [];
  if (t.isVariableDeclaration(node)) return node.kind === 'const' || node.kind === 'let' ? [] : [node.kind];
  if (t.isJSXElement(node)) return hostTag(node) || functionOf(node.openingElement.name) ? [] : ['dynamic tag'];
  return ORDINARY.test(node.type) ? [] : [node.type];
}

function callFeatures(node: Call | t.NewExpression): string[] {
  const hook = hookName(node);
  if (hook) return functionOf(node.callee) ? [] : [`hook:${hook.replace(/Layout|Insertion/, '')}`];
  if (t.isFunction(node.callee)) return ['immediate call'];
  const name = globalName(node.callee) ?? (isMember(node.callee) ? propertyName(node.callee) : undefined);
  if (name === undefined) return bindingOf(node.callee)?.kind === 'import' ? [`call:${calleeName(node)}`] : [];
  if (PLAIN_CALLS.has(name) || isLog(node)) return [];
  const isStandard =
    globalName(node.callee) ?? [Array, String, Map, Set, RegExp, Function, Number].some(type => name in type.prototype);
  return isStandard ? [`call:${name}`] : [];
}

function functionFeatures(node: t.Function): string[] {
  const name = functionName(node);
  if (t.isMethod(node))
    return [
      node.kind === 'get' || node.kind === 'set' ? 'accessor' : 'method',
      ...(node.computed ? ['computed key'] : []),
    ];
  if (functionAround(node)) return [isHandler(node) ? 'handler' : 'closure'];
  if (
    nodesOf(node)
      .slice(1)
      .some(inner => t.isFunction(inner) && isComponentName(functionName(inner)))
  )
    return [];
  return [isComponentName(name) ? 'child component' : isHookName(name) ? 'custom hook' : 'helper'];
}

/** The compiler assumes that a function in an attribute is called. Shrinking leaves one there only if that matters. */
function isHandler(node: t.Function): boolean {
  const holder = parentOf(node);
  const uses = bindingOf(t.isVariableDeclarator(holder) ? holder.id : undefined)?.references ?? [node];
  return uses.some(use => t.isJSXAttribute(parentOf(parentOf(use))));
}

function writeFeatures(node: t.AssignmentExpression | t.UpdateExpression): string[] {
  const target = t.isAssignmentExpression(node) ? node.left : node.argument;
  const isValue = !t.isExpressionStatement(parentOf(node)) && keyOf(node) !== 'update' && keyOf(node) !== 'body';
  if (keyOf(node) === 'update') return [];
  const kind = isMember(target)
    ? 'mutation'
    : t.isProgram(bindingOf(target)?.scope)
      ? 'module variable'
      : 'reassignment';
  return isValue ? [kind, 'assignment as a value'] : [kind];
}

/** Not the props, not a hook's pair, and not there for the sake of a default or a rest. */
function isPlainDestructuring(pattern: t.ArrayPattern | t.ObjectPattern): boolean {
  const parent = parentOf(pattern);
  if (t.isFunction(parent) || (t.isVariableDeclarator(parent) && hookName(parent.init))) return false;
  return !nodesOf(pattern).some(node => t.isAssignmentPattern(node) || t.isRestElement(node));
}

function isConstant(node: t.Node): boolean {
  return !nodesOf(node).some(part => bindingOf(part));
}
