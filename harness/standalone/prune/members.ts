// A class is one declaration, so without this a script would get every method of each class that it uses.
import * as t from '@babel/types';
import {isMember, propertyName} from '../../syntax/names.js';
import {rewriteBelow} from './rewrite.js';
import {isPure} from './values.js';

/** What the language, Node's streams, React or a parser call on an object of ours, though our own code does not. */
const CALLED_FROM_OUTSIDE = /^(constructor|then|toString|toJSON|next|write|end|destroy|flush|on|once|off|handleEvent)$/;

/** The property names that these statements read, and their strings, by which a page's functions are called. */
export function namesReadIn(statements: Iterable<t.Statement>): Set<string> {
  const names = new Set<string>();
  const stores = new Set<t.Node>();
  const collect = (root: t.Node, ownName?: string): void =>
    void t.traverseFast(root, node => {
      if (t.isAssignmentExpression(node, {operator: '='})) stores.add(node.left);
      const reads = t.isObjectPattern(node) ? node.properties : isMember(node) && !stores.has(node) ? [node] : [];
      for (const name of t.isStringLiteral(node) ? [node.value] : reads.map(read => propertyName(read))) {
        if (name !== undefined && name !== ownName) names.add(name);
      }
    });
  for (const statement of statements) {
    if (!t.isClassDeclaration(statement)) collect(statement);
    // A method that only passes its call on, under the same name, does not keep itself alive.
    else
      for (const member of statement.body.body) collect(member, t.isClassMethod(member) ? nameOf(member) : undefined);
  }
  return names;
}

function nameOf(node: t.Node): string | undefined {
  return propertyName(node) ?? ('key' in node && t.isIdentifier(node.key) ? node.key.name : undefined);
}

/** Drops the methods that nothing names, and the fields that nothing reads. Says whether it dropped any. */
export function pruneMembers(declaration: t.ClassDeclaration, isRead: (name: string) => boolean): boolean {
  const isUnused = (node: t.Node): boolean => {
    const name = nameOf(node);
    return name !== undefined && !Reflect.get(node, 'computed') && !isRead(name) && !CALLED_FROM_OUTSIDE.test(name);
  };
  return rewriteBelow(declaration, (node, parent) => {
    if (t.isExpressionStatement(node) && t.isAssignmentExpression(node.expression, {operator: '='})) {
      const {left, right} = node.expression;
      return t.isMemberExpression(left) && t.isThisExpression(left.object) && isUnused(left) && isPure(right)
        ? []
        : undefined;
    }
    if (parent !== declaration.body) return undefined;
    if (!t.isClassProperty(node)) return isUnused(node) ? [] : undefined;
    // tsc declares every field, also those that the constructor sets. Only a comment makes that worth reading.
    const isBare = !node.value && !node.leadingComments?.length;
    return isBare || (isUnused(node) && (!node.value || isPure(node.value))) ? [] : undefined;
  });
}
