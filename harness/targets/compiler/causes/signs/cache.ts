// Ways in which a memo block mishandles a variable. Each can be read off the block, without running it.
import * as t from '@babel/types';
import {type Binding, bindingOf, namesIn} from '../../../../syntax/scope.js';
import {nodesOf, startOf, subtreeHas} from '../../../../syntax/tree.js';
import type {MemoBlock} from './memo-blocks.js';

/** It stores its dependencies last, and by then has assigned one of them. */
export function overwritesDependency({body, dependencies}: MemoBlock): boolean {
  return dependencies.some(({writes}) => writes.some(write => subtreeHas(body, write)));
}

/** It stores a variable that it may leave as it was, and does not depend on what that was. */
export function storesOldValue({body, dependencies, restored}: MemoBlock): boolean {
  return restored.some(
    variable => !dependencies.includes(variable) && hasValueBefore(variable, body) && !alwaysAssigns(body, variable),
  );
}

/** It changes an outer variable with `++` or `--`, and a cache hit does not restore it. */
export function losesUpdate(block: MemoBlock): boolean {
  const updates = nodesOf(block.body).filter(node => t.isUpdateExpression(node));
  return updates.some(({argument}) => isLost(bindingOf(argument), block));
}

/** A block inside it restores an outer variable, and it does not. */
export function losesNestedAssignment(block: MemoBlock, all: readonly MemoBlock[]): boolean {
  const nested = all.filter(other => other !== block && subtreeHas(block.body, other.body));
  return nested.some(({restored}) => restored.some(variable => isLost(variable, block)));
}

function isLost(variable: Binding | undefined, {body, restored}: MemoBlock): boolean {
  return !!variable?.owner && !subtreeHas(body, variable.identifier) && !restored.includes(variable);
}

function hasValueBefore({kind, declaration, writes}: Binding, body: t.Node): boolean {
  const startsEmpty = t.isVariableDeclarator(declaration) && !declaration.init;
  return kind === 'parameter' || !startsEmpty || writes.some(write => startOf(write) < startOf(body));
}

/** Only the statements at the top of the block count: one in a branch, a loop or a labelled block may be skipped. */
function alwaysAssigns(body: t.Statement, variable: Binding): boolean {
  for (const statement of t.isBlockStatement(body) ? body.body : [body]) {
    const store = t.isExpressionStatement(statement) ? statement.expression : undefined;
    if (t.isAssignmentExpression(store) && namesIn(store.left).some(name => bindingOf(name) === variable)) return true;
  }
  return false;
}
