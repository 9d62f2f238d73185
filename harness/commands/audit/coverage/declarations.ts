import * as t from '@babel/types';
import {hookName, isJsx} from '../../../syntax/names.js';
import {bindingOf, scopesOf} from '../../../syntax/scope.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';

/** The module's statements that hold a component or a hook. */
export function reactStatementsOf(tree: t.File): t.Statement[] {
  scopesOf(tree);
  return tree.program.body.filter(statement =>
    nodesOf(statement).some(node => (isJsx(node) || hookName(node)) && closest(node, t.isFunction) !== undefined),
  );
}

/** The module's statement that spans a line. */
export function statementAt(tree: t.File, line: number): t.Statement | undefined {
  return tree.program.body.find(({loc}) => loc && loc.start.line <= line && line <= loc.end.line);
}

/** These statements of a module, and those that declare what they mention, directly or not. Imports and types count. */
export function withWhatTheyUse(tree: t.File, statements: t.Statement[]): Set<t.Node> {
  scopesOf(tree);
  const reached = new Set<t.Node>(statements);
  for (const statement of reached) {
    for (const node of nodesOf(statement)) {
      const home = closest(bindingOf(node)?.declaration, each => t.isProgram(parentOf(each)));
      if (home) reached.add(home);
    }
  }
  return reached;
}
