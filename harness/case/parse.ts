import type * as Parser from '@babel/parser';
import type {File, Node, ObjectExpression, ObjectProperty} from '@babel/types';
import {TARGET_NAMES, TARGETS} from '../targets/index.js';
import {dialectOfName, parseAnyDialect, pluginsOf} from './dialect.js';
import {firstLineOf, InputError} from './errors.js';
import {MAX_NESTING} from './limits.js';
import type {Case, TargetName} from './types.js';

const ENTRY_POINTS = TARGET_NAMES.map(name => TARGETS[name].entryPoint);
const FLOW_COMPONENT = /^\s*(?:export\s+(?:default\s+)?)?(?:component|hook)\s+[\w$]+\s*[(<]/;

/** A module that parses, and exports no entry point. */
export class NoEntryPoint extends InputError {}

export function syntaxPlugins(file: string): Parser.ParserPlugin[] {
  return pluginsOf(dialectOfName(file));
}

export function parseCase({path, source}: Pick<Case, 'path' | 'source'>): File {
  let file: File;
  try {
    file = parseAnyDialect(path, source).tree;
  } catch (error) {
    if (error instanceof RangeError) throw nestedTooDeeply(path);
    const place = (error as {loc?: {line: number; column: number}}).loc;
    const cause = FLOW_COMPONENT.test(source.split('\n')[(place?.line ?? 0) - 1] ?? '')
      ? "Flow's component and hook syntax is not read; write it as a function"
      : firstLineOf(error).replace(/\.? \(\d+:\d+\)$/, '');
    throw new InputError(`${path}${place ? `:${place.line}:${place.column + 1}` : ''}: syntax error: ${cause}`);
  }
  if (exceedsDepth(file.program, MAX_NESTING)) throw nestedTooDeeply(path);
  return file;
}

function nestedTooDeeply(path: string): InputError {
  return new InputError(`${path}: its syntax nests deeper than the limit of ${MAX_NESTING} levels`);
}

function exceedsDepth(value: unknown, levels: number): boolean {
  if (Array.isArray(value)) return value.some(item => exceedsDepth(item, levels));
  if (typeof value !== 'object' || value === null || !('type' in value)) return false;
  return levels === 0 || Object.values(value).some(child => exceedsDepth(child, levels - 1));
}

/** Each exported name with the name that it has inside the module. */
function exportedNames(file: File): Map<string, string> {
  const names = new Map<string, string>();
  for (const statement of file.program.body) {
    if (statement.type !== 'ExportNamedDeclaration') continue;
    if (statement.declaration?.type === 'VariableDeclaration') {
      for (const {id} of statement.declaration.declarations) if (id.type === 'Identifier') names.set(id.name, id.name);
    }
    for (const specifier of statement.specifiers) {
      if (specifier.type === 'ExportSpecifier' && specifier.exported.type === 'Identifier') {
        names.set(specifier.exported.name, specifier.local.name);
      }
    }
  }
  return names;
}

export function commonJsError(path: string): InputError {
  return new NoEntryPoint(
    `${path}: it is CommonJS, and a case is an ES module: use import, and write export const ${ENTRY_POINTS[0]} = …`,
  );
}

/** An assignment to `module.exports`, `exports` or a property of either. */
function isCommonJsExport(statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return false;
  let owner: Node = statement.expression.left;
  while (owner.type === 'MemberExpression') owner = owner.object;
  return owner.type === 'Identifier' && (owner.name === 'module' || owner.name === 'exports');
}

export function targetOf(file: File, path: string): TargetName {
  const names = exportedNames(file);
  const [target, second] = TARGET_NAMES.filter(name => names.has(TARGETS[name].entryPoint));
  if (!target) {
    if (file.program.body.some(isCommonJsExport)) throw commonJsError(path);
    throw new NoEntryPoint(`${path}: no entry point: a case exports one of ${ENTRY_POINTS.join(', ')}`);
  }
  if (second) {
    throw new InputError(
      `${path}: it exports ${TARGETS[target].entryPoint} and ${TARGETS[second].entryPoint}; keep only one`,
    );
  }
  return target;
}

/** The node inside any `as`, `satisfies` and `!`. */
export function withoutTypes(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** The entry point's object, when it is written as a literal. */
export function findEntryPoint(file: File): ObjectExpression | undefined {
  const names = exportedNames(file);
  const local = ENTRY_POINTS.map(name => names.get(name)).find(name => name !== undefined);
  for (const statement of file.program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    const init = declaration.declarations.find(({id}) => id.type === 'Identifier' && id.name === local)?.init;
    const value = init && withoutTypes(init);
    if (value?.type === 'ObjectExpression') return value;
  }
  return undefined;
}

export function entryProperty(file: File, name: string): ObjectProperty | undefined {
  return findEntryPoint(file)?.properties.findLast(
    (property): property is ObjectProperty =>
      property.type === 'ObjectProperty' &&
      !property.computed &&
      ((property.key.type === 'Identifier' && property.key.name === name) ||
        (property.key.type === 'StringLiteral' && property.key.value === name)),
  );
}
