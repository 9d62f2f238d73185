import * as t from '@babel/types';
import {findAll, variablesOf} from '../../../../syntax/lookup.js';
import {isCall} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, subtreeHas} from '../../../../syntax/tree.js';
import {isDependencyList} from './react.js';
import {rootOf} from './values.js';

/** The variables of enclosing functions that a statement can name and that are declared above it. */
export function declaredBefore(file: t.File, statement: t.Node): Binding[] {
  const names = findAll(file, 'Identifier');
  const start = names.findIndex(name => subtreeHas(statement, name));
  const inScope = variablesOf(file).filter(({owner, scope}) => owner && subtreeHas(scope, statement));
  const isShadowed = (binding: Binding): boolean =>
    inScope.some(
      other =>
        other !== binding &&
        other.identifier.name === binding.identifier.name &&
        subtreeHas(binding.scope, other.scope),
    );
  const isAbove = ({identifier, declaration, kind}: Binding): boolean =>
    names.indexOf(identifier) < start && (kind === 'parameter' || !subtreeHas(declaration, statement));
  return inScope.filter(binding => isAbove(binding) && !isShadowed(binding));
}

/** What `part` of a statement reads from before that statement. Inside `useMemo`, anything from outside must be a listed dependency. */
export function inputsOf(file: t.File, statement: t.Statement, part: t.Node = statement): t.Expression[] {
  const read = declaredBefore(file, statement).filter(({reads}) => reads.some(name => subtreeHas(part, name)));
  const memo = ancestorsOf(statement).find(at => isCall(at) && isDependencyList(at.arguments[1]));
  const list = isCall(memo) && memo.arguments[1];
  if (!memo || !list || !t.isArrayExpression(list)) return read.map(({identifier}) => t.identifier(identifier.name));
  const listed = list.elements
    .filter(path => t.isExpression(path))
    .filter(path => read.some(binding => binding === bindingOf(rootOf(path))));
  return [
    ...listed,
    ...read.filter(({scope}) => subtreeHas(memo, scope)).map(({identifier}) => t.identifier(identifier.name)),
  ];
}

/** The variables from before a statement that it assigns. */
export function assignedIn(file: t.File, statement: t.Statement): Binding[] {
  return declaredBefore(file, statement).filter(({writes}) => writes.some(write => subtreeHas(statement, write)));
}
