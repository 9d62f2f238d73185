import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {blockBodyOf} from '../syntax/edit.js';
import {isNeverIf, neverIf} from '../syntax/keep.js';
import {calleeName, isCall, isHookCall, isInlined, isInRender} from '../syntax/react.js';
import type {Tree} from '../syntax/tree.js';
import {rootOf, sourcesOf} from '../syntax/values.js';

/**
 * A function that is passed to JSX or a hook, returned, or called anywhere is taken to run where it is made, so the
 * properties that it always reads become cache keys there. After an exit that is never taken, it always reads none.
 */
export const closureRead = defineRepair({
  name: 'closure-read',
  explains: symptomIs('extraThrow', 'otherThrow'),
  triggers: tree =>
    tree
      .inFunctions('MemberExpression', 'VariableDeclarator')
      .flatMap(node =>
        closuresReading(tree, t.isMemberExpression(node) ? node.object : t.isPattern(node.id) ? node.init : undefined),
      )
      .filter(fn => isTakenToRun(tree, fn) && !isGuarded(fn)),
  rewrite: (fn, tree) => blockBodyOf(tree, fn).body.unshift(neverIf([], [t.throwStatement(t.nullLiteral())])),
});

/** The outermost function between a read of an object and the component's variable that it starts from. */
function closuresReading(tree: Tree, object: t.Node | null | undefined): t.Function[] {
  const binding = object ? tree.bindingOf(rootOf(object)) : undefined;
  if (!object || !binding || !isInRender(tree, binding.identifier) || !mayBeNullish(tree, object)) return [];
  const functions = tree.ancestorsOf(object, binding.owner).filter(at => t.isFunction(at));
  return functions.filter(fn => !isInlined(tree, fn)).slice(-1);
}

function mayBeNullish(tree: Tree, object: t.Node): boolean {
  const isMade = (source: t.Node): boolean =>
    t.isObjectExpression(source) ||
    t.isArrayExpression(source) ||
    t.isNewExpression(source) ||
    calleeName(source) === 'useRef';
  const binding = tree.bindingOf(object);
  return (
    !binding ||
    !t.isVariableDeclarator(binding.declaration) ||
    !binding.declaration.init ||
    !sourcesOf(tree, object).every(isMade)
  );
}

function isTakenToRun(tree: Tree, fn: t.Function): boolean {
  const parent = tree.parentOf(fn);
  if (t.isObjectMethod(fn) || t.isObjectProperty(parent)) return false;
  return !isCall(parent) || parent.callee === fn || isHookCall(parent);
}

function isGuarded({body}: t.Function): boolean {
  return t.isBlockStatement(body) && body.body.some(isNeverIf);
}
