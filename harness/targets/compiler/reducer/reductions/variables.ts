import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {removalOf} from '../../../../shrink/removal.js';
import {isComponentName, isHookName, propertyName} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {contains, endOf, keyOf, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';

/** Beyond this many variables, trying each in the place of another takes too many checks. */
const MAX_VARIABLES_TO_MERGE = 7;

/** Puts the value of a variable or a module constant where it is used. */
export const inlineVariables = reduction('inline variables', function* (draft) {
  for (const binding of draft.bindings.toReversed()) {
    const {declaration, references} = binding;
    if (binding.kind === 'parameter' || binding.writes.length > 0 || references.length === 0) continue;
    const isPlain = t.isVariableDeclarator(declaration) && declaration.id === binding.identifier;
    const isHelper =
      t.isFunctionDeclaration(declaration) && !isComponentName(binding.name) && !isHookName(binding.name);
    const value = isPlain ? declaration.init : isHelper ? declaration : undefined;
    if (!value || t.isFor(parentOf(parentOf(declaration))) || references.some(use => contains(value, use))) continue;
    const isTag = references.some(use => t.isJSXIdentifier(use));
    if (isTag && !t.isIdentifier(value) && !t.isStringLiteral(value)) continue;
    const isRendered = references.some(use => propertyName(parentOf(use)) === 'fn' && draft.frame.has(use));
    if ((isRendered && !t.isIdentifier(value)) || (references.length > 1 && attachesRef(value))) continue;
    const text = t.isFunction(value) ? `(${draft.text(value)})` : draft.operand(value);
    const textAt = (use: t.Node): string => (t.isJSXIdentifier(use) && t.isStringLiteral(value) ? value.value : text);
    yield [removalOf(draft, declaration), ...references.map(use => draft.replace(use, textAt(use)))];
  }
});

/**
 * An element with a `ref` must not be copied. With two of them, what the ref holds depends on which one React attached
 * last, and that changes with memoization.
 */
function attachesRef(node: t.Node): boolean {
  return nodesOf(node).some(part => t.isJSXAttribute(part) && part.name.name === 'ref');
}

/** Folds an assignment into the declaration before it, and declares with the strictest keyword. */
export const declarations = reduction('declarations', function* (draft) {
  const keywords: Change[] = [];
  for (const node of draft.all('VariableDeclaration')) {
    const bindings = nodesOf(node).flatMap(part =>
      bindingOf(part)?.identifier === part ? [bindingOf(part) as Binding] : [],
    );
    const isConstant =
      bindings.every(({writes}) => writes.length === 0) &&
      node.declarations.every(({init}) => init ?? keyOf(node) === 'left');
    const kind = isConstant ? 'const' : 'let';
    if (node.kind !== kind) keywords.push([{start: startOf(node), end: startOf(node) + node.kind.length, text: kind}]);
  }
  yield {batch: keywords, likely: true};
  for (const binding of draft.bindings) yield foldedAssignment(draft, binding);
});

function foldedAssignment(draft: Draft, {declaration, identifier, writes, references, name}: Binding): Change {
  const assignment = parentOf(writes[0]);
  const statement = parentOf(assignment);
  if (!t.isVariableDeclarator(declaration) || declaration.id !== identifier || references[0] !== writes[0]) return [];
  if (!t.isAssignmentExpression(assignment) || !t.isExpressionStatement(statement)) return [];
  return [removalOf(draft, declaration), draft.replace(statement, `let ${name} = ${draft.operand(assignment.right)};`)];
}

/** Puts an earlier variable in the place of a later one. */
export const mergeVariables = reduction('merge variables', function* (draft) {
  const variables = draft.bindings.filter(
    ({kind, name}) => !['function', 'import', 'other'].includes(kind) && !isComponentName(name),
  );
  if (variables.length > MAX_VARIABLES_TO_MERGE) return;
  for (const binding of variables.toReversed()) {
    const parent = parentOf(binding.identifier);
    const part = t.isObjectProperty(parent) || t.isVariableDeclarator(parent) ? parent : undefined;
    if (!part || keyOf(parentOf(part) as t.Node) === 'left' || binding.references.length === 0) continue;
    for (const other of variables) {
      if (endOf(other.identifier) > startOf(binding.identifier) || !contains(other.scope, binding.identifier)) continue;
      if (other.kind !== 'parameter' && attachesRef(other.declaration)) continue;
      yield [removalOf(draft, part), ...binding.references.map(use => draft.replace(use, other.name))];
    }
  }
});
