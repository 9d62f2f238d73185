import type {Choices} from '../../../../generators/choices.js';
import {type Field, fieldsOf, membersOf, type Shape} from '../shape.js';
import {printKey, printLiteral} from './literal.js';
import {printInline} from './print-value.js';
import type {Entry, Fields, Leaf, List, Value} from './types.js';
import {DATES, ELEMENTS, NODES, numbersFor, stringsFor} from './words.js';

const MAX_ITEMS = 4;
/** More than one page of ten, and more than one of twenty or twenty-five. */
const LONG_LENGTHS = [12, 12, 27];
const ATTEMPTS_AT_A_NEW_ITEM = 6;
const RECORD_KEYS = ['pear', 'apple', 'fig', 'b', 'a'];
/** Fields that lists are keyed by. With equal keys, React's own output depends on how often it renders. */
const KEY_FIELD = /^(?:id|key|name|value|label|title|slug|code|text|href|url)$|Id$/;

export function leaf(code: string): Leaf {
  return {kind: 'leaf', code};
}

/** Makes values of shapes. */
export class ValueMaker {
  /** The position in a long list of the item that is being made. */
  private position: number | undefined;
  private itemName: string | undefined;

  /** `fullness` is the chance that an optional field is there. With `isLong`, lists that are in no other list are long. */
  constructor(
    private readonly choices: Choices,
    private readonly fullness: number,
    private readonly isLong = false,
  ) {}

  make(shape: Shape, name: string): Value {
    const {choices} = this;
    switch (shape.kind) {
      case 'constant':
        return leaf(shape.code);
      case 'string':
        return leaf(JSON.stringify(numbered(choices.pick(stringsFor(name)), this.positionFor(name))));
      case 'number':
        return leaf(String(this.positionFor(name) ?? choices.pick(numbersFor(name))));
      case 'date':
        return leaf(`new Date("${choices.pick(DATES)}")`);
      case 'node':
      case 'element':
        return leaf(choices.pick(shape.kind === 'node' ? NODES : ELEMENTS));
      case 'union':
        return this.make(choices.weighted(shape.members, weightOf), name);
      case 'array':
      case 'set':
        return this.list(shape.kind, shape.item, name);
      case 'map':
        return this.list('map', {kind: 'tuple', items: [shape.key, shape.item]}, name);
      case 'tuple':
        return {kind: 'list', form: 'tuple', items: shape.items.map(item => this.make(item, name))};
      case 'call':
        return {
          kind: 'list',
          form: 'call',
          callee: shape.callee,
          items: shape.items.map(item => this.make(item, name)),
        };
      case 'promise':
        return {kind: 'list', form: 'promise', items: [this.make(shape.item, name)]};
      case 'record':
        return this.fields(
          shape.item.kind === 'unknown' ? [] : RECORD_KEYS.map(key => recordField(key, shape.item)),
          0.6,
        );
      case 'object':
        return this.fields(shape.fields);
      case 'callback':
        return leaf(this.callback(shape, name));
      case 'given':
        return leaf(printLiteral(choices.draw(shape.arbitrary), name));
      case 'unknown':
        return leaf('undefined');
    }
  }

  fields(fields: Field[], fullness = this.fullness): Fields {
    const present = fields.filter(field => !field.optional || this.choices.chance(fullness));
    return {kind: 'fields', entries: present.map(field => this.entry(field))};
  }

  entry({name, shape, optional}: Field): Entry {
    return {name, shape, optional, value: this.make(shape, name)};
  }

  /** An item that shares no key with `others`, if one turns up. */
  newItem(shape: Shape, name: string, others: Value[]): Value | undefined {
    const taken = new Set(others.flatMap(keysOf));
    for (let attempt = 0; attempt < ATTEMPTS_AT_A_NEW_ITEM && shape.kind !== 'unknown'; attempt++) {
      const item = this.make(shape, name.replace(/s$/, ''));
      if (!keysOf(item).some(key => taken.has(key))) return item;
    }
    return undefined;
  }

  private list(form: List['form'], item: Shape, name: string): List {
    const items: Value[] = [];
    const outer = {position: this.position, itemName: this.itemName};
    const isLong = this.isLong && outer.itemName === undefined;
    const length = isLong
      ? this.choices.pick(LONG_LENGTHS)
      : this.choices.chance(0.1)
        ? 0
        : this.choices.integer(2, MAX_ITEMS);
    for (let index = 0; index < length; index++) {
      Object.assign(this, {position: isLong ? index + 1 : undefined, itemName: name.replace(/s$/, '')});
      const next = this.newItem(item, name, items);
      if (next) items.push(next);
    }
    Object.assign(this, outer);
    return {kind: 'list', form, items, item};
  }

  /** Our few words and numbers cannot tell the items of a long list apart, so what they are keyed by is numbered. */
  private positionFor(name: string): number | undefined {
    return isKeyField(name) || name === this.itemName ? this.position : undefined;
  }

  /** Handlers log their calls. Functions that render or compute are pure, and may be called any number of times. */
  private callback({argument, result, isAsync}: Shape & {kind: 'callback'}, name: string): string {
    const prefix = isAsync ? 'async ' : '';
    const log = `console.log(${JSON.stringify(name)}, ...args)`;
    if (!result) return /ref$/i.test(name) ? '() => {}' : `${prefix}(...args) => ${log}`;
    const made = printInline(this.make(result, name));
    if (isAsync || /^on[A-Z]/.test(name)) return `${prefix}(...args) => (${log}, ${made})`;
    const echo = argument && echoOf(argument, result);
    return echo ? `item => ${echo}` : `() => (${made})`;
  }
}

function numbered(text: string, position: number | undefined): string {
  const isFixedForm = /^(?:#|\d{4}-|[A-Z]{3}$|[a-z]{2}-[A-Z]{2}$)/.test(text);
  return position === undefined || isFixedForm ? text : text.replace(/@|$/, `${position}$&`);
}

function recordField(name: string, shape: Shape): Field {
  return {name, shape, optional: true};
}

function weightOf(shape: Shape): number {
  return shape.kind === 'constant' && /^(?:null|undefined)$/.test(shape.code) ? 1 : 3;
}

/** A result that depends on the argument, as that of `getKey` or `renderItem` must. */
function echoOf(argument: Shape, result: Shape): string | undefined {
  const kinds = membersOf(result).map(member => member.kind);
  const wanted = kinds.some(kind => ['string', 'node', 'element'].includes(kind)) ? ['string', 'number'] : kinds;
  const fits = (shape: Shape): boolean => wanted.includes(shape.kind) && ['string', 'number'].includes(shape.kind);
  const fields =
    argument.kind === 'object' ? fieldsOf(argument).filter(field => !field.optional && fits(field.shape)) : [];
  const field = fields.find(({name}) => KEY_FIELD.test(name)) ?? fields[0];
  const read = fits(argument) ? 'item' : field && printKey(field.name) === field.name && `item.${field.name}`;
  if (!read) return undefined;
  if (kinds.includes('string') || kinds.includes('node')) return `String(${read})`;
  return kinds.includes('element') ? `<span key={${read}}>{${read}}</span>` : read;
}

export function isKeyField(name: string): boolean {
  return KEY_FIELD.test(name);
}

function keysOf(value: Value): string[] {
  if (value.kind === 'list') return value.items.slice(0, 1).map(printInline);
  const keys = value.kind === 'fields' ? value.entries.filter(entry => isKeyField(entry.name)) : [];
  return keys.length > 0 ? keys.map(entry => `${entry.name} ${printInline(entry.value)}`) : [printInline(value)];
}
