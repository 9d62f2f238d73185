import {parse} from '@babel/parser';
import * as t from '@babel/types';
import {freshName} from './lookup.js';
import type {Binding} from './scope.js';
import {ancestorsOf, parentOf, recordParents} from './tree.js';

/** Several replacements fit only where the node is one of a list. `replacements` may hold the node. */
export function replace(node: t.Node, ...replacements: t.Node[]): void {
  const parent = parentOf(node);
  if (!parent) throw new Error(`a ${node.type} to replace is not in the tree`);
  for (const key of t.VISITOR_KEYS[parent.type] ?? []) {
    const value: unknown = Reflect.get(parent, key);
    if (value === node) Reflect.set(parent, key, replacements[0]);
    else if (Array.isArray(value) && value.includes(node)) value.splice(value.indexOf(node), 1, ...replacements);
  }
  if (t.isObjectProperty(parent)) parent.shorthand = false;
  if (t.isArrowFunctionExpression(parent)) parent.expression = !t.isBlockStatement(parent.body);
  recordParents(parent);
}

/** The list that holds a statement. Empty when it stands alone, as the body of an `if` may. */
export function siblingsOf(statement: t.Node): t.Statement[] {
  const parent = parentOf(statement);
  return t.isBlock(parent) ? parent.body : t.isSwitchCase(parent) ? parent.consequent : [];
}

export function replaceStatement(statement: t.Statement, statements: t.Statement[]): void {
  replace(statement, ...(siblingsOf(statement).length > 0 ? statements : [t.blockStatement(statements)]));
}

export function insertBefore(statement: t.Statement, statements: t.Statement[]): void {
  const parent = parentOf(statement);
  if (t.isLabeledStatement(parent)) insertBefore(parent, statements);
  else replaceStatement(statement, [...statements, statement]);
}

/** Gives an arrow function braces if it has none. */
export function blockBodyOf(fn: t.Function): t.BlockStatement {
  if (t.isBlockStatement(fn.body)) return fn.body;
  const block = t.blockStatement([t.returnStatement(fn.body)]);
  replace(fn.body, block);
  return block;
}

export function declare(kind: 'const' | 'let', name: string, value?: t.Expression): t.VariableDeclaration {
  return t.variableDeclaration(kind, [t.variableDeclarator(t.identifier(name), value)]);
}

export function addToModule(file: t.File, statement: t.Statement): void {
  const {body} = file.program;
  // Pragmas count only in the comments that start the file.
  if (body[0] && !t.isImportDeclaration(body[0])) {
    statement.leadingComments = body[0].leadingComments;
    body[0].leadingComments = null;
  }
  body.splice(
    body.findIndex(other => !t.isImportDeclaration(other)),
    0,
    statement,
  );
}

/** A compiler knows nothing of the value of a module's constant. */
export function moduleConstant(file: t.File, value: t.Expression): t.Identifier {
  const name = freshName(file, 'constant');
  addToModule(file, declare('const', name, value));
  return t.identifier(name);
}

/** Adds `const name = source` to the module, once. The name should be one that no program has of its own. */
export function moduleHelper(file: t.File, name: string, source: string): t.Identifier {
  if (!file.program.body.some(statement => Object.hasOwn(t.getOuterBindingIdentifiers(statement), name))) {
    for (const statement of parse(`const ${name} = ${source};`).program.body) {
      addToModule(file, t.removePropertiesDeep(statement) as t.Statement);
    }
  }
  return t.identifier(name);
}

export function isExported(binding: Binding): boolean {
  return !binding.owner && ancestorsOf(binding.identifier).some(node => t.isExportNamedDeclaration(node));
}

export function rename(file: t.File, binding: Binding, stem: string): void {
  const name = freshName(file, stem);
  for (const use of [binding.identifier, ...binding.references]) {
    use.name = name;
    const [parent, grandparent] = ancestorsOf(use);
    const property = t.isAssignmentPattern(parent) ? grandparent : parent;
    if (t.isObjectProperty(property)) property.shorthand = false;
  }
}
