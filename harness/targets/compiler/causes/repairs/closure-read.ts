import * as t from '@babel/types';
import {blockBodyOf} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {isCall, spelledCalleeName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInlined, isInRender, isOrderedHookCall} from '../analysis/react.js';
import {rootOf, sourcesOf} from '../analysis/values.js';
import {symptomIs} from '../explains.js';
import {isNeverIf, neverIf} from '../rewrites/keep.js';

/**
 * The compiler assumes that `() => order.id` runs during render if it is passed to JSX or a hook, returned, or called
 * anywhere. So it reads `order.id` as a cache key where the function is made, which throws if `order` is null. It does
 * this only for reads that the function is sure to reach. The repair starts the function with a `throw` that never
 * happens, after which no read is sure.
 */
export const closureRead = defineRepair({
  name: 'closure-read',
  explains: symptomIs('extraThrow', 'otherThrow'),
  triggers: file =>
    findInFunctions(file, 'MemberExpression', 'VariableDeclarator')
      .flatMap(node =>
        closuresReading(t.isMemberExpression(node) ? node.object : t.isPattern(node.id) ? node.init : undefined),
      )
      .filter(fn => isTakenToRun(fn) && !isGuarded(fn)),
  rewrite: fn => blockBodyOf(fn).body.unshift(neverIf([], [t.throwStatement(t.nullLiteral())])),
});

/** The outermost function between a read of an object and the component's variable that it starts from. */
function closuresReading(object: t.Node | null | undefined): t.Function[] {
  const binding = object ? bindingOf(rootOf(object)) : undefined;
  if (!object || !binding || !isInRender(binding.identifier) || !mayBeNullish(object)) return [];
  const functions = ancestorsOf(object, binding.owner).filter(at => t.isFunction(at));
  return functions.filter(fn => !isInlined(fn)).slice(-1);
}

function mayBeNullish(object: t.Node): boolean {
  const isMade = (source: t.Node): boolean =>
    t.isObjectExpression(source) ||
    t.isArrayExpression(source) ||
    t.isNewExpression(source) ||
    spelledCalleeName(source) === 'useRef';
  const binding = bindingOf(object);
  return (
    !binding ||
    !t.isVariableDeclarator(binding.declaration) ||
    !binding.declaration.init ||
    !sourcesOf(object).every(isMade)
  );
}

function isTakenToRun(fn: t.Function): boolean {
  const parent = parentOf(fn);
  if (t.isObjectMethod(fn) || t.isObjectProperty(parent)) return false;
  return !isCall(parent) || parent.callee === fn || isOrderedHookCall(parent);
}

function isGuarded({body}: t.Function): boolean {
  return t.isBlockStatement(body) && body.body.some(isNeverIf);
}
