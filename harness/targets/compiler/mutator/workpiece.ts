import * as t from '@babel/types';
import type {Choices} from '../../../../generators/choices.js';
import {type Draft, isInList} from '../../../shrink/draft.js';
import {insertAt} from '../../../shrink/edits.js';
import {isValue} from '../../../shrink/reductions/expressions.js';
import {isResult} from '../../../shrink/removal.js';
import {isJsx} from '../../../syntax/names.js';
import type {Binding} from '../../../syntax/scope.js';
import {closest, contains, endOf, keyOf, parentOf, startOf} from '../../../syntax/tree.js';
import type {Change, Edit} from '../../types.js';
import {componentOf, rendersOf} from '../reducer/fixture.js';
import {isDependencyList} from '../reducer/rules/dependencies.js';
import {mayCallHooks} from '../reducer/rules/hook-order.js';

/** One random change to a program. It need not be careful: what does not parse, breaks a rule or throws is dropped. */
export type Mutation = (piece: Workpiece) => Change | undefined;

/** Thrown when a program has no place for a mutation. */
export class NothingToChange extends Error {}

const SMALL_NUMBERS = ['1', '2', '0'];
const BOOLEANS = ['true', 'false'];

/** A program that is about to be changed, with the means to pick places in it and to give it more props. */
export class Workpiece {
  /** The function that the entry point renders. */
  readonly component: t.Function;
  /** The edits that add what the change itself needs, such as a prop. */
  readonly supporting: Edit[] = [];
  private readonly names = new Set<string>();

  constructor(
    readonly draft: Draft,
    readonly choices: Choices,
  ) {
    this.component = this.pick([componentOf(draft.file)].filter(found => found !== undefined));
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new NothingToChange();
    return this.choices.pick(items);
  }

  /** A node inside a component or hook: the compiler leaves all other code alone. */
  pickNode<T extends t.Node>(fits: (node: t.Node) => node is T): T;
  pickNode(fits: (node: t.Node) => boolean): t.Node;
  pickNode(fits: (node: t.Node) => boolean): t.Node {
    return this.pick(this.draft.nodes.filter(node => fits(node) && this.ownerOf(node)));
  }

  /** An expression that any other could replace. */
  pickValue(fits: (node: t.Expression) => boolean = () => true): t.Expression {
    const isFree = (node: t.Node): boolean =>
      keyOf(node) !== 'callee' && !t.isJSXAttribute(parentOf(node)) && !closest(node, isDependencyList);
    const isChild = (node: t.Node): boolean => isJsx(node) && keyOf(node) === 'children';
    return this.pickNode(node => isValue(node) && isFree(node) && !isChild(node) && fits(node)) as t.Expression;
  }

  /** A statement of a block, other than the `return` that ends a function. */
  pickStatement(fits: (node: t.Node) => boolean = () => true): t.Node {
    return this.pickNode(node => t.isStatement(node) && isInList(node) && !isResult(node) && fits(node));
  }

  /** The local variables that have their value when `node` runs. */
  variablesAt(node: t.Node): Binding[] {
    const isReady = ({kind, declaration, identifier}: Binding): boolean =>
      kind === 'function' || endOf(kind === 'parameter' ? identifier : declaration) <= startOf(node);
    return this.draft.bindings.filter(binding => binding.owner && contains(binding.scope, node) && isReady(binding));
  }

  freshName(stem: string): string {
    let number = 1;
    while (this.draft.source.includes(stem + number) || this.names.has(stem + number)) number++;
    this.names.add(stem + number);
    return stem + number;
  }

  /** An expression for use at `node` that changes between renders: a new prop, or failing that a variable. */
  input(node: t.Node, values: readonly string[] = SMALL_NUMBERS): string {
    const owner = this.ownerOf(node);
    if (!owner || !this.getsProps(owner)) return this.pick(this.variablesAt(node)).name;
    const name = this.freshName('input');
    const renders = rendersOf(this.draft.file);
    const valueIn = (render: number): string | undefined => values[render % values.length];
    this.supporting.push(
      ...renders.map((render, index) => insertAt(startOf(render) + 1, `${name}: ${valueIn(index)}, `)),
    );
    const [parameter] = owner.params;
    if (t.isIdentifier(parameter)) return `${parameter.name}.${name}`;
    if (parameter && !t.isObjectPattern(parameter)) throw new NothingToChange();
    const open = this.draft.source.indexOf('(', startOf(owner));
    this.supporting.push(parameter ? insertAt(startOf(parameter) + 1, `${name}, `) : insertAt(open + 1, `{${name}}`));
    return name;
  }

  /** Whether a function is given the props of the entry point: it is that function, or all props are handed down. */
  getsProps(owner: t.Function): boolean {
    const [parameter] = owner.params;
    const takesObject = !parameter || t.isObjectPattern(parameter) || t.isIdentifier(parameter, {name: 'props'});
    return owner === this.component || (takesObject && this.draft.text(this.component).includes('{...props}'));
  }

  condition(node: t.Node): string {
    return this.input(node, BOOLEANS);
  }

  /** Adds a statement to the module, below its imports. */
  addToModule(statement: string): void {
    const first = this.draft.file.program.body.find(node => !t.isImportDeclaration(node));
    this.supporting.push(insertAt(startOf(first as t.Node), `${statement}\n`));
  }

  /** The name under which the program can use this export of React. */
  imported(name: string): string {
    const has = this.draft.bindings.find(binding => binding.name === name);
    if (has && has.kind !== 'import') throw new NothingToChange();
    if (!has) this.addToModule(`import {${name}} from 'react';`);
    return name;
  }

  /** The component or hook whose body holds `node`. */
  ownerOf(node: t.Node): t.Function | undefined {
    const isCompiled = (outer: t.Node): outer is t.Function =>
      t.isFunction(outer) && contains(outer.body, node) && (mayCallHooks(outer) || asksToBeCompiled(outer));
    return closest(parentOf(node), isCompiled);
  }
}

function asksToBeCompiled({body}: t.Function): boolean {
  return t.isBlockStatement(body) && body.directives.some(({value}) => value.value === 'use memo');
}
