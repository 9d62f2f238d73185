import * as t from '@babel/types';
import {globalName, isCall, isMember, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {nodesOf, parentOf} from '../../../syntax/tree.js';
import {type AppCode, isOwn} from '../app-code/index.js';
import {type Definition, type Module, valueOf} from '../app-code/module.js';
import {constant, type Field, type Shape, unionOf} from '../shape.js';
import {guessShape} from './guess.js';

const EACH_ITEM = /^(?:map|forEach|filter|find|findIndex|some|every|flatMap|sort|toSorted)$/;
const OF_LISTS = /^(?:reduce|join|reverse|push|concat|at)$/;
const OF_STRINGS =
  /^(?:to(?:Locale)?(?:Upper|Lower)Case|trim\w*|split|replace(?:All)?|startsWith|endsWith|charAt|substring|substr|match|pad\w+|localeCompare)$/;
const OF_EITHER = /^(?:length|slice|includes|indexOf|toString|toLocaleString|hasOwnProperty)$/;
const OF_DATES = /^(?:get(?:Time|FullYear|Month|Date|Day|Hours)|to(?:ISO|Date|LocaleDate|LocaleTime)String)$/;
/** How many other functions a value is followed into, one from the next. */
const MAX_CALLS = 3;

/** What code does with one value. */
class Usage {
  readonly fields = new Map<string, Usage>();
  readonly literals = new Set<string>();
  kind: 'string' | 'number' | 'date' | 'callback' | 'renders' | 'component' | undefined;
  item: Usage | undefined;
  /** What is read from it under keys that only the running code knows. */
  entry: Usage | undefined;
  /** Whether the code may throw without it. */
  isNeeded = false;
  /** Whether it is given to `Object.keys` or the like. */
  isEnumerated = false;

  field(name: string): Usage {
    if (!this.fields.has(name)) this.fields.set(name, new Usage());
    return this.fields.get(name) as Usage;
  }
}

/** The props of a function or class with no types, going by what it does with each. */
export function usageOfProps(renderer: t.Node, module: Module, code: AppCode): Field[] {
  const props = new Usage();
  new UsageReader(module, code, 0).props(renderer, props);
  // Leaving out a prop that the code reads into would be our fault, and the compiler may read it sooner.
  return fieldsFrom(props).map(field => ({...field, optional: !props.field(field.name).isNeeded}));
}

function fieldsFrom({fields}: Usage): Field[] {
  return [...fields].map(([name, usage]) => ({name, shape: shapeFrom(usage, name), optional: false, guessed: true}));
}

function shapeFrom(usage: Usage, name: string): Shape {
  const {kind, item, fields, literals} = usage;
  const guess = guessShape(name);
  if (item) {
    const isPlain = item.fields.size === 0 && !item.item && !item.kind;
    return {kind: 'array', item: isPlain ? {kind: 'string'} : shapeFrom(item, name.replace(/s$/, ''))};
  }
  if (kind === 'component') return constant('({children}) => <span>{children}</span>');
  if (kind === 'renders') return {kind: 'callback', result: {kind: 'string'}};
  if (kind === 'callback') return guess.kind === 'callback' ? guess : {kind};
  if (kind) return unionOf([...[...literals].map(constant), {kind}]);
  if (usage.entry && fields.size === 0) {
    const isIndexed = guess.kind === 'array' && !usage.isEnumerated;
    return {kind: isIndexed ? 'array' : 'record', item: shapeFrom(usage.entry, 'value')};
  }
  if (fields.size > 0) return {kind: 'object', fields: fieldsFrom(usage)};
  // Nothing is read from its items, so they may be shown as they are.
  const plain: Shape = guess.kind === 'array' && !usage.isNeeded ? {kind: 'array', item: {kind: 'string'}} : guess;
  return literals.size > 0 ? unionOf([...[...literals].map(constant), plain]) : plain;
}

class UsageReader {
  private readonly seen = new Set<t.Node>();

  constructor(
    private readonly module: Module,
    private readonly code: AppCode,
    private readonly calls: number,
  ) {}

  props(renderer: t.Node, usage: Usage): void {
    if (t.isFunction(renderer)) return this.bind(renderer.params[0], usage);
    for (const node of nodesOf(renderer)) {
      if (isMember(node) && t.isThisExpression(node.object) && propertyName(node) === 'props') this.follow(node, usage);
    }
  }

  /** The value is given to a variable or a pattern. */
  private bind(pattern: t.Node | null | undefined, usage: Usage): void {
    if (t.isAssignmentPattern(pattern)) {
      const wasNeeded = usage.isNeeded;
      if (t.isArrayExpression(pattern.right)) usage.item ??= new Usage();
      this.bind(pattern.left, usage);
      usage.isNeeded = wasNeeded;
    } else if (t.isObjectPattern(pattern)) {
      usage.isNeeded = true;
      for (const property of pattern.properties) {
        const name = propertyName(property);
        if (t.isRestElement(property)) this.bind(property.argument, usage);
        else if (name !== undefined) this.bind(property.value, usage.field(name));
      }
    } else if (pattern && !this.seen.has(pattern)) {
      this.seen.add(pattern);
      for (const read of bindingOf(pattern)?.reads ?? []) this.follow(read, usage);
    }
  }

  /** `node` is an expression that gives the value. */
  private follow(node: t.Node, usage: Usage): void {
    const parent = parentOf(node);
    if (isMember(parent) && parent.object === node) this.member(parent, usage);
    else if (t.isVariableDeclarator(parent)) this.bind(parent.id, usage);
    else if (t.isLogicalExpression(parent) && (parent.operator !== '&&' || parent.right === node))
      this.follow(parent, usage);
    else if (t.isBinaryExpression(parent))
      this.compared(parent.left === node ? parent.right : parent.left, parent.operator, usage);
    else if (t.isJSXOpeningElement(parent)) Object.assign(usage, {kind: 'component', isNeeded: true});
    else if (t.isJSXSpreadAttribute(parent)) this.intoElement(parent, usage);
    else if (t.isJSXExpressionContainer(parent)) this.intoElement(parentOf(parent), usage);
    else if (t.isForOfStatement(parent) || (t.isSpreadElement(parent) && t.isArrayExpression(parentOf(parent)))) {
      Object.assign(usage, {item: usage.item ?? new Usage(), isNeeded: true});
    } else if (isCall(parent) && parent.callee === node) {
      usage.kind = t.isJSXExpressionContainer(parentOf(parent)) ? 'renders' : (usage.kind ?? 'callback');
      usage.isNeeded ||= !t.isOptionalCallExpression(parent);
    } else if (isCall(parent)) this.intoCall(parent, parent.arguments.indexOf(node as t.Expression), usage);
  }

  private member(member: t.MemberExpression | t.OptionalMemberExpression, usage: Usage): void {
    usage.isNeeded ||= !member.optional;
    const name = propertyName(member);
    const call = parentOf(member);
    const isCalled = isCall(call) && call.callee === member;
    if (name === undefined) return this.follow(member, (usage.entry ??= new Usage()));
    if (/^\d+$/.test(name)) return this.follow(member, (usage.item ??= new Usage()));
    if (isCalled && (EACH_ITEM.test(name) || OF_LISTS.test(name))) {
      const item = (usage.item ??= new Usage());
      const [callback] = call.arguments;
      if (t.isFunction(callback)) this.bind(callback.params[name === 'reduce' ? 1 : 0], item);
      if (/^(?:filter|sort|toSorted|reverse|concat)$/.test(name)) this.follow(call, usage);
    } else if (isCalled && OF_STRINGS.test(name)) usage.kind = 'string';
    else if (isCalled && OF_DATES.test(name)) usage.kind = 'date';
    else if (isCalled && name === 'toFixed') usage.kind = 'number';
    else if (isCalled && name === 'slice') this.follow(call, usage);
    else if (!OF_EITHER.test(name)) this.follow(member, usage.field(name));
  }

  private compared(other: t.Node, operator: string, usage: Usage): void {
    if (/^[-*/%<>]/.test(operator)) usage.kind ??= 'number';
    if (/^[<>]/.test(operator) && t.isNumericLiteral(other)) usage.literals.add(String(other.value + 1));
    if (/^[=!]=/.test(operator) && (t.isStringLiteral(other) || t.isNumericLiteral(other)))
      usage.literals.add(JSON.stringify(other.value));
  }

  private intoElement(attribute: t.Node | undefined, usage: Usage): void {
    const element = parentOf(parentOf(attribute));
    if (!t.isJSXElement(element) || !(t.isJSXAttribute(attribute) || t.isJSXSpreadAttribute(attribute))) return;
    const name = t.isJSXAttribute(attribute) ? String(attribute.name.name) : undefined;
    if (name !== undefined && /^on[A-Z]/.test(name)) usage.kind ??= 'callback';
    const child = this.functionOf(this.code.typeOf(element, this.module));
    if (!child) return;
    const props = name === undefined ? usage : new Usage();
    if (name !== undefined) props.fields.set(name, usage);
    child.reader.props(child.node, props);
  }

  private intoCall(call: t.CallExpression | t.OptionalCallExpression, position: number, usage: Usage): void {
    if (/^Object\.(?:keys|values|entries)$/.test(globalName(call.callee) ?? '')) {
      Object.assign(usage, {entry: usage.entry ?? new Usage(), isEnumerated: true, isNeeded: true});
    }
    const callee = this.functionOf(this.code.targetOf(call.callee, this.module));
    if (callee && t.isFunction(callee.node)) callee.reader.bind(callee.node.params[position], usage);
  }

  /** The app's function or class behind a name, through wrappers such as `memo(…)` and `connect(…)(Card)`. */
  private functionOf(target: ReturnType<AppCode['targetOf']>): {node: t.Node; reader: UsageReader} | undefined {
    if (!isOwn(target) || this.calls >= MAX_CALLS) return undefined;
    const {module} = target;
    const unwrap = (node: t.Node | undefined, hops: number): t.Node | undefined => {
      if (!node || hops > MAX_CALLS + 2 || t.isFunction(node) || t.isClass(node)) return node;
      const named: Definition | undefined = t.isIdentifier(node) ? module.definitions.get(node.name) : undefined;
      return unwrap(named ? valueOf(named) : isCall(node) ? node.arguments[0] : undefined, hops + 1);
    };
    const node = unwrap(valueOf(target), 0);
    return node && {node, reader: new UsageReader(module, this.code, this.calls + 1)};
  }
}
