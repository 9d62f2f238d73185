// Babel's own traversal builds a path and a scope for every node, which costs more than a check with a fast compiler.
import * as t from '@babel/types';

interface Place {
  parent: t.Node;
  key: string;
}

export type NodeOf<Type extends t.Node['type']> = Extract<t.Node, {type: Type}>;

const TYPE_KEYS = new Set(['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType']);

const places = new WeakMap<t.Node, Place>();
let indexes = new WeakMap<t.Node, t.Node[]>();

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  forEachChild(node, child => children.push(child));
  return children;
}

/** The children but for type annotations and type arguments. */
export function runtimeChildrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  forEachChild(node, (child, key) => TYPE_KEYS.has(key) || children.push(child));
  return children;
}

function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const value = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(value)) {
      if (value) visit(value, key);
    } else for (const child of value) if (child) visit(child, key);
  }
}

/** `root` and all below it, parents first. A node knows its parent once its file has been through here. */
export function nodesOf(root: t.Node): readonly t.Node[] {
  const known = indexes.get(root);
  if (known) return known;
  const nodes: t.Node[] = [];
  const add = (parent: t.Node): void => {
    nodes.push(parent);
    forEachChild(parent, (child, key) => {
      if (root.type === 'File') places.set(child, {parent, key});
      add(child);
    });
  };
  add(root);
  indexes.set(root, nodes);
  return nodes;
}

/** Call after changing a tree in place, so that `nodesOf` reads it again. */
export function forgetNodes(): void {
  indexes = new WeakMap();
}

/** Tells the nodes under `parent` where they are now, after an edit. */
export function recordParents(parent: t.Node): void {
  forEachChild(parent, (child, key) => {
    places.set(child, {parent, key});
    recordParents(child);
  });
}

export function parentOf(node: t.Node | undefined): t.Node | undefined {
  return node && places.get(node)?.parent;
}

/** The field of its parent that holds `node`. */
export function keyOf(node: t.Node): string | undefined {
  return places.get(node)?.key;
}

/** The nearest of `node` and its ancestors that passes. */
export function closest<T extends t.Node>(node: t.Node | undefined, test: (node: t.Node) => node is T): T | undefined;
export function closest(node: t.Node | undefined, test: (node: t.Node) => boolean): t.Node | undefined;
export function closest(node: t.Node | undefined, test: (node: t.Node) => boolean): t.Node | undefined {
  let current = node;
  while (current && !test(current)) current = parentOf(current);
  return current;
}

/** Nearest first, without the node itself, and up to but without `end`. */
export function ancestorsOf(node: t.Node, end?: t.Node): t.Node[] {
  const ancestors: t.Node[] = [];
  for (let at = parentOf(node); at && at !== end; at = parentOf(at)) ancestors.push(at);
  return ancestors;
}

export function functionAround(node: t.Node): t.Function | undefined {
  return closest(parentOf(node), ancestor => t.isFunction(ancestor)) as t.Function | undefined;
}

export function startOf(node: t.Node | t.Comment): number {
  return node.start ?? 0;
}

export function endOf(node: t.Node | t.Comment): number {
  return node.end ?? 0;
}

/** Whether `inner` is `outer` or lies below it. Unlike `contains`, this holds for nodes that an edit made or moved. */
export function subtreeHas(outer: t.Node, inner: t.Node): boolean {
  return closest(inner, node => node === outer) !== undefined;
}

/** Whether the source text of `inner` lies within that of `outer`. A node contains itself. */
export function contains(outer: t.Node, inner: t.Node): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

/** The loop, switch or labelled block that a `break` leaves or a `continue` continues. */
export function jumpTarget(jump: t.BreakStatement | t.ContinueStatement): t.Node | undefined {
  const {label} = jump;
  let target = closest(jump, node =>
    label
      ? t.isLabeledStatement(node) && node.label.name === label.name
      : t.isLoop(node) || (t.isSwitchStatement(node) && t.isBreakStatement(jump)),
  );
  while (t.isLabeledStatement(target) && !t.isBlockStatement(target.body) && t.isContinueStatement(jump))
    target = target.body;
  return target;
}

/** The nodes that run when the function does: not those of functions inside it. */
export function ownNodesOf(owner: t.Function): t.Node[] {
  const below = (node: t.Node): t.Node[] => (t.isFunction(node) ? [] : [node, ...childrenOf(node).flatMap(below)]);
  return below(owner.body);
}

/** The expressions that a function returns. */
export function returnedBy(owner: t.Function): t.Node[] {
  if (t.isExpression(owner.body)) return [owner.body];
  return ownNodesOf(owner).flatMap(node => (t.isReturnStatement(node) && node.argument ? [node.argument] : []));
}
