import * as t from '@babel/types';
import {findBindings, type Binding} from './bindings.js';

type NodeOf<Type extends t.Node['type']> = Extract<t.Node, {type: Type}>;

const TYPE_POSITIONS = new Set(['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType']);

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    if (TYPE_POSITIONS.has(key)) continue;
    const value = Reflect.get(node, key) as t.Node | (t.Node | null)[] | null | undefined;
    if (Array.isArray(value)) children.push(...value.filter(child => child !== null));
    else if (value) children.push(value);
  }
  return children;
}

/** A program's nodes by type, their parents and their bindings. Far cheaper to build than Babel's paths and scopes. */
export class Tree {
  private readonly parents = new Map<t.Node, t.Node>();
  private readonly byType = new Map<string, t.Node[]>();
  private readonly bindingByUse: Map<t.Node, Binding>;
  private readonly names: Set<string>;
  readonly bindings: readonly Binding[];

  constructor(readonly program: t.Program) {
    this.index(program);
    this.bindingByUse = findBindings(this);
    this.bindings = [...new Set(this.bindingByUse.values())];
    this.names = new Set(this.all('Identifier', 'JSXIdentifier').map(({name}) => name));
  }

  /** As they were when the tree was built: in source order within each type. */
  all<Type extends t.Node['type']>(...types: Type[]): NodeOf<Type>[] {
    return types.flatMap(type => (this.byType.get(type) ?? []) as NodeOf<Type>[]);
  }

  /** The same, but only those inside a function: a compiler touches nothing else. */
  inFunctions<Type extends t.Node['type']>(...types: Type[]): NodeOf<Type>[] {
    return this.all(...types).filter(node => this.functionOf(node) !== undefined);
  }

  parentOf(node: t.Node): t.Node | undefined {
    return this.parents.get(node);
  }

  /** Nearest first, without the node itself, and up to but without `end`. */
  ancestorsOf(node: t.Node, end?: t.Node): t.Node[] {
    const ancestors: t.Node[] = [];
    for (let at = this.parentOf(node); at && at !== end; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  /** A node contains itself. */
  contains(outer: t.Node, inner: t.Node): boolean {
    for (let at: t.Node | undefined = inner; at; at = this.parentOf(at)) if (at === outer) return true;
    return false;
  }

  functionOf(node: t.Node): t.Function | undefined {
    for (let at = this.parentOf(node); at; at = this.parentOf(at)) if (t.isFunction(at)) return at;
    return undefined;
  }

  bindingOf(node: t.Node | null | undefined): Binding | undefined {
    return node ? this.bindingByUse.get(node) : undefined;
  }

  freshName(stem: string): string {
    let number = 1;
    while (this.names.has(stem + number)) number++;
    this.names.add(stem + number);
    return stem + number;
  }

  /** Records where the nodes under `node` now are, after an edit. */
  adopt(node: t.Node): void {
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.adopt(child);
    }
  }

  private index(node: t.Node): void {
    const sameType = this.byType.get(node.type);
    if (sameType) sameType.push(node);
    else this.byType.set(node.type, [node]);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.index(child);
    }
  }
}
