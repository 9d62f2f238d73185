import * as t from '@babel/types';

/** What takes a node's place: a node, or in a list any number of them. Undefined leaves the node as it is. */
export type Rewriter = (node: t.Node, parent: t.Node, key: string) => t.Node | t.Node[] | undefined;

/** Offers every node below `root` to `rewriter`, children first. Says whether anything changed. */
export function rewriteBelow(root: t.Node, rewriter: Rewriter): boolean {
  let changed = false;
  const rewritten = (node: t.Node, key: string): t.Node[] => {
    changed = rewriteBelow(node, rewriter) || changed;
    const result = rewriter(node, root, key);
    if (result === undefined) return [node];
    changed = true;
    return [result].flat();
  };
  for (const key of t.VISITOR_KEYS[root.type] ?? []) {
    const child = Reflect.get(root, key) as t.Node | (t.Node | null)[] | null | undefined;
    if (Array.isArray(child)) {
      Reflect.set(
        root,
        key,
        child.flatMap(each => (each ? rewritten(each, key) : [null])),
      );
    } else if (child) {
      const nodes = rewritten(child, key);
      // Only statements are dropped or multiplied. Where one must stand, as after `if`, a block holds what is left.
      Reflect.set(root, key, nodes.length === 1 ? nodes[0] : t.blockStatement(nodes as t.Statement[]));
    }
  }
  return changed;
}
