import * as t from '@babel/types';
import type {Case} from '../case/types.js';
import type {Candidate, Change, Edit, Reduction} from '../targets/types.js';
import {applyEdits} from './edits.js';
import {frameOf} from '../syntax/entry.js';
import {isJsx} from '../syntax/names.js';
import {type Binding, scopesOf} from '../syntax/scope.js';
import {endOf, keyOf, type NodeOf, nodesOf, parentOf, startOf} from '../syntax/tree.js';

/** A case and its syntax tree, with the means to write edits. Edits are on the text, so all else stays as it is. */
export class Draft {
  readonly source: string;
  /** Every node, parents first, except the `frame`: the nodes of the entry point that make the file a case. */
  readonly nodes: readonly t.Node[];
  readonly bindings: readonly Binding[];
  readonly frame: ReadonlySet<t.Node>;

  constructor(
    readonly testCase: Case,
    readonly file: t.File,
  ) {
    this.source = testCase.source;
    this.frame = frameOf(file);
    this.nodes = nodesOf(file).filter(node => !this.frame.has(node));
    this.bindings = scopesOf(file).bindings.filter(binding => !this.frame.has(binding.identifier));
  }

  all<Type extends t.Node['type']>(...types: Type[]): NodeOf<Type>[] {
    return this.nodes.filter((node): node is NodeOf<Type> => types.includes(node.type as Type));
  }

  /** The source of `node`, with any `edits` inside it applied. */
  text(node: t.Node, edits: Change = []): string {
    return this.slice(startOf(node), endOf(node), edits);
  }

  slice(start: number, end: number, edits: Change = []): string {
    const text = this.source.slice(start, end);
    const inside = edits.filter(edit => start <= edit.start && edit.end <= end);
    const moved = inside.map(edit => ({...edit, start: edit.start - start, end: edit.end - start}));
    return applyEdits(text, moved) ?? text;
  }

  /** The source of an expression, in parentheses unless it can stand anywhere without. */
  operand(node: t.Node, edits: Change = []): string {
    const text = this.text(node, edits);
    const isTight = t.isIdentifier(node) || t.isLiteral(node) || t.isArrayExpression(node) || isJsx(node);
    return (isTight && edits.length === 0) || !t.isExpression(node) ? text : `(${text})`;
  }

  /** The statements of a block without its braces, or a lone statement. */
  inside(body: t.Node, edits: Change = []): string {
    return t.isBlockStatement(body) ? this.slice(startOf(body) + 1, endOf(body) - 1, edits) : this.text(body, edits);
  }

  /**
   * An edit that puts `by` in the place of `node`. A node gets the parentheses or braces that it needs there; text gets
   * none.
   */
  replace(node: t.Node, by: t.Node | string): Edit {
    let text = typeof by === 'string' ? by : this.operand(by);
    const parent = parentOf(node);
    const isJsxSlot = keyOf(node) === 'children' || t.isJSXAttribute(parent);
    if (typeof by !== 'string' && isJsxSlot && t.isExpression(by) && !isJsx(by)) text = `{${text}}`;
    const property = t.isAssignmentPattern(parent, {left: node}) ? parentOf(parent) : parent;
    if (t.isObjectProperty(property, {shorthand: true}) && keyOf(node) !== 'key') {
      const key = this.text(property.key);
      if (text !== key && !text.startsWith(`${key} =`)) text = `${key}: ${text}`;
    }
    return {start: startOf(node), end: endOf(node), text};
  }

  /** Takes `node` out of its list, with its comma. */
  remove(node: t.Node): Edit {
    if (t.isStatement(node) && !isInList(node)) return this.replace(node, '{}');
    const {start, end} = this.outerRange(node);
    const comma = t.isStatement(node) || keyOf(node) === 'children' ? 0 : this.lengthAt(end, '\\s*,');
    return {start, end: end + comma, text: ''};
  }

  /** Where `node` stands, with the parentheses around it. */
  outerRange(node: t.Node): {start: number; end: number} {
    const start = (node.extra?.parenStart as number | undefined) ?? startOf(node);
    const parentheses = this.source.slice(start, startOf(node)).split('(').length - 1;
    return {start, end: endOf(node) + this.lengthAt(endOf(node), `(?:\\s*\\)){${parentheses}}`)};
  }

  private lengthAt(position: number, pattern: string): number {
    const sticky = new RegExp(pattern, 'y');
    sticky.lastIndex = position;
    return sticky.exec(this.source)?.[0].length ?? 0;
  }

  /** A name that the source does not hold yet. */
  freshName(stem: string): string {
    let number = 1;
    while (this.source.includes(`${stem}${number}`)) number++;
    return `${stem}${number}`;
  }
}

export function isInList(node: t.Node): boolean {
  const parent = parentOf(node) as unknown as Record<string, unknown> | undefined;
  return Array.isArray(parent?.[keyOf(node) ?? '']);
}

const drafts = new WeakMap<t.File, Draft>();

export function draftOf(testCase: Case, file: t.File): Draft {
  const draft = drafts.get(file) ?? new Draft(testCase, file);
  drafts.set(file, draft);
  return draft;
}

export function reduction(name: string, candidates: (draft: Draft) => Iterable<Candidate>): Reduction {
  return {name, candidates: (testCase, file) => candidates(draftOf(testCase, file))};
}
