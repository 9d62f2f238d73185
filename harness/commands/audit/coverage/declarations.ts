import * as t from '@babel/types';
import {bindingOf, scopesOf} from '../../../syntax/scope.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';

const HOOK_NAME = /^use(?:[A-Z\d]|$)/;

/** The module's statements that hold a component or a hook. */
export function reactStatementsOf(tree: t.File): t.Statement[] {
  nodesOf(tree);
  return tree.program.body.filter(statement =>
    nodesOf(statement).some(node => (isJsx(node) || isHookCall(node)) && closest(node, t.isFunction) !== undefined),
  );
}

function isJsx(node: t.Node): boolean {
  return t.isJSXElement(node) || t.isJSXFragment(node);
}

function isHookCall(node: t.Node): boolean {
  if (!t.isCallExpression(node)) return false;
  const name = t.isMemberExpression(node.callee) ? node.callee.property : node.callee;
  return t.isIdentifier(name) && HOOK_NAME.test(name.name);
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
