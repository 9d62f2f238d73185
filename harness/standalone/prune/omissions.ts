import {parseExpression} from '@babel/parser';
import * as t from '@babel/types';
import {isCall, isMember} from '../../syntax/names.js';
import {bindingOf, isWritten} from '../../syntax/scope.js';
import {type Rewriter, rewriteBelow} from './rewrite.js';

/**
 * Code of an oracle that a script can do without, or that only some cases need. What that code alone used goes too.
 * If the code is renamed, the omission finds nothing, and the script is longer but still right.
 */
export interface Omission {
  /**
   * What to put in the place of an expression. A key is the end of the expression's path, with `()` for a call: `tidy()`
   * finds `this.housekeeping.tidy(page)`, and `new Probe()` and `instanceof Probe` what they say. In a value, `$0` is the first argument.
   */
  replace?: Record<string, string>;
  /** Strings that an expression never holds, such as `{kind: ['click']}`. Their `case`s go, and `===` is false. */
  never?: Record<string, string[]>;
  /** Methods, fields and exports of a page to leave out. For names that other code reads on other objects. */
  drop?: string[];
  /** Only in modules whose path matches. */
  in?: RegExp;
  /** Not for a finding that matches. Its text is `check:NAME`, a line `step:KIND` for each step, and the case's code. */
  unless?: RegExp;
}

function applyingTo(omissions: readonly Omission[], file: string): Omission[] {
  return omissions.filter(omission => omission.in?.test(file) ?? true);
}

export function droppedIn(omissions: readonly Omission[], file: string): Set<string> {
  return new Set(applyingTo(omissions, file).flatMap(({drop = []}) => drop));
}

/** Applies the omissions to code of one module, which must have been through `scopesOf`. */
export function omitting(omissions: readonly Omission[], file: string): Rewriter {
  const own = applyingTo(omissions, file);
  const replacements = new Map(own.flatMap(({replace = {}}) => Object.entries(replace)));
  const dropped = droppedIn(omissions, file);
  const impossible = own.flatMap(({never = {}}) => Object.entries(never));
  const isImpossible = (subject: t.Node, value: t.Node | null | undefined): boolean =>
    t.isStringLiteral(value) &&
    impossible.some(([path, values]) => values.includes(value.value) && endsOf(subject).includes(path));

  return (node, parent, key) => {
    const isDefinition = t.isClassBody(parent) || t.isObjectExpression(parent);
    if (isDefinition && 'key' in node && t.isIdentifier(node.key) && dropped.has(node.key.name)) return [];
    if (t.isSwitchStatement(node)) return withoutCases(node, test => isImpossible(node.discriminant, test));
    if (t.isBinaryExpression(node) && /^[=!]==$/.test(node.operator) && isImpossible(node.left, node.right)) {
      return t.booleanLiteral(node.operator === '!==');
    }
    if (!isRead(node, parent, key)) return undefined;
    const code = replacements.get(endsOf(node).find(end => replacements.has(end)) ?? '');
    return code === undefined ? undefined : expressionFrom(code, 'arguments' in node ? node.arguments : []);
  };
}

function isRead(node: t.Node, parent: t.Node, key: string): boolean {
  if (!t.isExpression(node)) return false;
  if (key === 'property' || key === 'key') return Reflect.get(parent, 'computed') === true;
  return key !== 'callee' && key !== 'label' && !isWritten(node) && bindingOf(node)?.identifier !== node;
}

/** `a.b.c()`, `b.c()` and `c()` for the first of these. */
function endsOf(node: t.Node): string[] {
  if (t.isIdentifier(node)) return [node.name];
  if (t.isThisExpression(node)) return ['this'];
  if (t.isNewExpression(node)) return endsOf(node.callee).map(end => `new ${end}()`);
  if (t.isBinaryExpression(node, {operator: 'instanceof'})) return endsOf(node.right).map(end => `instanceof ${end}`);
  if (isCall(node)) return endsOf(node.callee).map(end => `${end}()`);
  if (!isMember(node) || node.computed || !t.isIdentifier(node.property)) return [];
  const {name} = node.property;
  return [...endsOf(node.object).map(end => `${end}.${name}`), name];
}

function expressionFrom(code: string, given: readonly t.Node[]): t.Node {
  const holder = t.expressionStatement(parseExpression(code, {allowAwaitOutsideFunction: true}) as t.Expression);
  rewriteBelow(holder, node => {
    const index = t.isIdentifier(node) ? /^\$(\d)$/.exec(node.name)?.[1] : undefined;
    return index === undefined ? undefined : (given[Number(index)] ?? t.identifier('undefined'));
  });
  return holder.expression;
}

/** The statements of a dropped `case` stay if the one before it falls through to them. */
function withoutCases(node: t.SwitchStatement, isDropped: (test?: t.Node | null) => boolean): t.Node | undefined {
  if (!node.cases.some(({test}) => isDropped(test))) return undefined;
  const cases: t.SwitchCase[] = [];
  for (const each of node.cases) {
    const last = cases.at(-1);
    if (!isDropped(each.test)) cases.push(each);
    else if (last && !leaves(last.consequent.at(-1))) last.consequent.push(...each.consequent);
  }
  return {...node, cases};
}

function leaves(statement: t.Statement | undefined): boolean {
  return t.isBlockStatement(statement) ? leaves(statement.body.at(-1)) : t.isCompletionStatement(statement);
}
