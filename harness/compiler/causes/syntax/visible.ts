import type * as t from '@babel/types';
import type {Binding} from './bindings.js';
import type {Tree} from './tree.js';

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
