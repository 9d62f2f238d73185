import * as t from '@babel/types';
import {declare, insertBefore, replace, replaceStatement, siblingsOf} from '../../../../syntax/edit.js';
import {freshName, variablesOf} from '../../../../syntax/lookup.js';
import type {Binding} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, parentOf, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {badCache, withSign} from '../explains.js';
import {isKeepStatement, keep, keepStatement} from '../rewrites/keep.js';

/**
 * A memo block stores its dependencies when it ends. If it has assigned one, as in `count = count + 1`, it stores the
 * new value, and a next render that starts with that value is taken for a cache hit. The repair copies the old value to
 * a constant and has the block read the copy, which so becomes a dependency that nothing assigns.
 */
export const overwrittenDependency = defineRepair({
  name: 'overwritten-dependency',
  explains: withSign('dependency overwritten', badCache),
  oneAtATime: true,
  triggers: file =>
    variablesOf(file)
      .filter(binding => binding.writes.length > 0 && binding.owner && isInRender(binding.identifier))
      .flatMap(binding => overwrites(binding))
      .filter(({previous, binding}) => !hasCopy(statementsAfter(previous), binding)),
  rewrite: ({binding, previous, writes}, file) => {
    const copy = t.identifier(freshName(file, COPY));
    const declaration = declare('const', copy.name, t.identifier(binding.identifier.name));
    if (t.isBlockStatement(previous) && previous === binding.owner?.body) previous.body.unshift(declaration);
    else replaceStatement(previous, [previous, declaration]);
    for (const statement of writes) insertBefore(statement, [keepStatement([copy])]);
    // A part of an expression can get a memo block without the statement before it.
    for (const store of storesInOperands(binding, writes))
      replace(store, t.sequenceExpression([keep(t.cloneNode(copy)), t.cloneNode(store, false)]));
  },
});

const COPY = 'earlierValue';

interface Overwrite {
  binding: Binding;
  /** The statement after which the variable has its old value. For a parameter, the function's body. */
  previous: t.Statement;
  /** The innermost statements, within a later one, that assign it. */
  writes: t.Statement[];
}

function overwrites(binding: Binding): Overwrite[] {
  const statementsAround = (name: t.Node): t.Statement[] =>
    ancestorsOf(name, binding.scope)
      .filter(at => t.isStatement(at))
      .filter(at => siblingsOf(at).length > 0);
  const stores = [binding.identifier, ...binding.writes.filter(write => functionAround(write) === binding.owner)];
  const byPrevious = new Map<t.Statement, t.Statement[]>();
  for (const write of stores.slice(1)) {
    const around = statementsAround(write);
    const earlier = around.flatMap(statement => {
      const siblings = siblingsOf(statement);
      return siblings.slice(0, siblings.indexOf(statement)).reverse();
    });
    const body =
      binding.kind === 'parameter' && t.isFunction(binding.scope) && t.isBlockStatement(binding.owner?.body)
        ? binding.owner.body
        : undefined;
    const previous = earlier.find(statement => stores.some(store => subtreeHas(statement, store))) ?? body;
    if (previous && around[0] && !isConstantStore(previous))
      byPrevious.set(previous, [...new Set([...(byPrevious.get(previous) ?? []), around[0]])]);
  }
  return [...byPrevious].map(([previous, writes]) => ({binding, previous, writes}));
}

function storesInOperands(binding: Binding, statements: readonly t.Statement[]): t.AssignmentExpression[] {
  const stores = binding.writes.map(write => parentOf(write)).filter(store => t.isAssignmentExpression(store));
  return stores.filter(store => {
    const around = ancestorsOf(store);
    const end = around.findIndex(at => t.isStatement(at) || t.isFunction(at));
    return t.isExpression(around[0]) && statements.some(statement => statement === around[end]);
  });
}

function isConstantStore(statement: t.Statement): boolean {
  return (
    t.isVariableDeclaration(statement) &&
    statement.declarations.every(({init}) => !init || (t.isLiteral(init) && !t.isTemplateLiteral(init)))
  );
}

function statementsAfter(previous: t.Statement): t.Statement[] {
  if (t.isBlockStatement(previous) && t.isFunction(parentOf(previous))) return previous.body;
  const siblings = siblingsOf(previous);
  const rest = siblings.slice(siblings.indexOf(previous) + 1);
  const end = rest.findIndex(statement => !t.isVariableDeclaration(statement) && !isKeepStatement(statement, []));
  return end < 0 ? rest : rest.slice(0, end);
}

function hasCopy(statements: t.Statement[], {identifier: {name}}: Binding): boolean {
  const declarators = statements.flatMap(statement =>
    t.isVariableDeclaration(statement) ? statement.declarations : [],
  );
  return declarators.some(
    ({id, init}) => t.isIdentifier(id) && id.name.startsWith(COPY) && t.isIdentifier(init, {name}),
  );
}
