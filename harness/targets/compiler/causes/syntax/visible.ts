import * as t from '@babel/types';
import type {Binding} from './bindings.js';
import {isCall, isDependencyList} from './react.js';
import type {Tree} from './tree.js';
import {rootOf} from './values.js';

/** The variables of enclosing functions that a statement can name and that are declared above it. */
export function declaredBefore(tree: Tree, statement: t.Node): Binding[] {
  const names = tree.all('Identifier');
  const start = names.findIndex(name => tree.contains(statement, name));
  const inScope = tree.bindings.filter(({owner, scope}) => owner && tree.contains(scope, statement));
  const isShadowed = (binding: Binding): boolean =>
    inScope.some(
      other =>
        other !== binding &&
        other.identifier.name === binding.identifier.name &&
        tree.contains(binding.scope, other.scope),
    );
  const isAbove = ({identifier, declaration, isParameter}: Binding): boolean =>
    names.indexOf(identifier) < start &&
    (isParameter || declaration.type === 'CatchClause' || !tree.contains(declaration, statement));
  return inScope.filter(binding => isAbove(binding) && !isShadowed(binding));
}

/** What `part` of a statement reads from before that statement. Inside `useMemo`, anything from outside must be a listed dependency. */
export function inputsOf(tree: Tree, statement: t.Statement, part: t.Node = statement): t.Expression[] {
  const read = declaredBefore(tree, statement).filter(({reads}) => reads.some(name => tree.contains(part, name)));
  const memo = tree.ancestorsOf(statement).find(at => isCall(at) && isDependencyList(tree, at.arguments[1]));
  const list = isCall(memo) && memo.arguments[1];
  if (!memo || !list || !t.isArrayExpression(list)) return read.map(({identifier}) => t.identifier(identifier.name));
  const listed = list.elements
    .filter(path => t.isExpression(path))
    .filter(path => read.some(binding => binding === tree.bindingOf(rootOf(path))));
  return [
    ...listed,
    ...read.filter(({scope}) => tree.contains(memo, scope)).map(({identifier}) => t.identifier(identifier.name)),
  ];
}

/** The variables from before a statement that it assigns. */
export function assignedIn(tree: Tree, statement: t.Statement): Binding[] {
  return declaredBefore(tree, statement).filter(({writes}) => writes.some(write => tree.contains(statement, write)));
}
