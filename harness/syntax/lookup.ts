// Finds nodes and variables in a file that is being edited in place. Answers date from the last `forgetNodes`.
import * as t from '@babel/types';
import {type Binding, scopesOf} from './scope.js';
import {functionAround, type NodeOf, nodesOf, runtimeChildrenOf} from './tree.js';

interface Index {
  byType: Map<string, t.Node[]>;
  names: Set<string>;
}

const indexes = new WeakMap<readonly t.Node[], Index>();

/** Reads the file, unless that is done. From then on `parentOf` and `bindingOf` know its nodes. */
export function indexFile(file: t.File): Index {
  const known = indexes.get(nodesOf(file));
  if (known) return known;
  scopesOf(file);
  const index: Index = {byType: new Map(), names: new Set()};
  const add = (node: t.Node): void => {
    if (!index.byType.get(node.type)?.push(node)) index.byType.set(node.type, [node]);
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') index.names.add(node.name);
    runtimeChildrenOf(node).forEach(add);
  };
  add(file);
  indexes.set(nodesOf(file), index);
  return index;
}

/** Type by type, and in source order within each. Nodes inside type annotations are left out. */
export function findAll<Type extends t.Node['type']>(file: t.File, ...types: Type[]): NodeOf<Type>[] {
  return types.flatMap(type => (indexFile(file).byType.get(type) ?? []) as NodeOf<Type>[]);
}

/** The same, but only those inside a function: a compiler touches nothing else. */
export function findInFunctions<Type extends t.Node['type']>(file: t.File, ...types: Type[]): NodeOf<Type>[] {
  return findAll(file, ...types).filter(node => functionAround(node) !== undefined);
}

const KIND_ORDER = {const: 0, let: 0, var: 0, function: 1, other: 2, parameter: 3, import: 4};

/** The bindings that hold a value: variables first, then functions, classes and enums, parameters and imports. */
export function variablesOf(file: t.File): Binding[] {
  return scopesOf(file)
    .bindings.filter(({declaration}) => !t.isTypeScript(declaration) || t.isTSEnumDeclaration(declaration))
    .sort((a, b) => KIND_ORDER[a.kind] - KIND_ORDER[b.kind]);
}

/** `stem` and a number: a name that the file does not hold, and that was not given out before. */
export function freshName(file: t.File, stem: string): string {
  const {names} = indexFile(file);
  let number = 1;
  while (names.has(stem + number)) number++;
  names.add(stem + number);
  return stem + number;
}
