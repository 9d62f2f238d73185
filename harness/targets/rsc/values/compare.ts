import {excerpts, visible} from '../../../execution/text.js';
import {withoutIds} from '../ids.js';
import {ELEMENT, hasNoPath, type Part, type Shot, STREAM_KINDS} from './types.js';

export interface ValueMismatch {
  /** Where, as in `Like.items[0]`. */
  path: string;
  /** Free of the case's names and values. */
  how: string;
  expected: string;
  actual: string;
}

/** Where two parts stand. In a `loose` place Flight may send a copy of an object that is used elsewhere too. */
interface Place {
  path: string;
  loose: boolean;
}

type Entry = Shot['parts'][number];

/** A server function gets a temporary reference in place of these. */
const OPAQUE = /^(?:plain function|client function|class instance|Error|local symbol|Symbol\.for\(.*)$/s;
/** Flight makes these anew wherever they are used. */
const NEVER_SHARED = /Date|function/;
const FAILURE_LABELS = ['digest', 'message'];

/** Holds values that crossed Flight to those that did not, apart from what differs by design. */
export class Comparison {
  /** The first value that changed. */
  changed?: ValueMismatch;
  /** The first object that was shared and came as two. */
  copied?: ValueMismatch;
  private readonly compared = new Set<string>();
  private readonly firstUses = new Map<number, {identity: number; path: string}>();

  /** After an abort, what the reference still waits for must have failed, with a digest for which `isAbort` holds. */
  constructor(
    private readonly expected: readonly Shot[],
    private readonly actual: readonly Shot[],
    private readonly isAbort?: (digest: string) => boolean,
  ) {}

  compare(expected: Part, actual: Part, path: string): this {
    this.parts(expected, actual, {path, loose: false});
    return this;
  }

  private parts(expected: Part, actual: Part, place: Place): void {
    // An element arrives rendered. What it shows is for the HTML to tell.
    if (expected === ELEMENT || this.changed) return;
    const [a, b] = [resolve(this.expected, expected), resolve(this.actual, actual)];
    if (typeof b !== 'string' && b.kind === 'temporary reference' && OPAQUE.test(typeof a === 'string' ? a : a.kind))
      return;
    if (typeof a === 'string' || typeof b === 'string') {
      if (typeof a !== 'string' || typeof b !== 'string' || withoutIds(a) !== withoutIds(b)) this.change(a, b, place);
      return;
    }
    if (a.kind === 'server function' && /^(?:server|plain) function$/.test(b.kind)) return;
    if (a.kind !== b.kind) return this.change(a, b, place);
    this.noteUse(a, b, place);
    const pair = `${expected} ${actual} ${place.loose}`;
    if (this.compared.has(pair)) return;
    this.compared.add(pair);
    if (a.kind === 'promise' || STREAM_KINDS.includes(a.kind)) this.outcomes(a, b, place);
    else if (a.text !== b.text) this.change(a, b, place);
    else if (!mayCollapse(a)) this.members(a, a.parts, b.parts, place);
  }

  private outcomes(a: Shot, b: Shot, place: Place): void {
    const digest = String(b.parts.find(([label]) => label === 'digest')?.[1]).slice(1);
    const wasCutOff = a.text === 'pending' && b.text === 'failed' && this.isAbort?.(digest);
    // A promise of an element settles as that element does.
    if (a.kind === 'promise' && a.parts[0]?.[1] === ELEMENT && b.text !== 'pending') return;
    // So does the end of an iterator that returns one.
    const isEnd = ([label]: Entry): boolean => !/^\d/.test(label);
    if (b.text === 'failed' && a.parts.some(([label, part]) => label === 'return' && part === ELEMENT)) {
      const [items = [], arrived = []] = [a, b].map(({parts}) => parts.filter(entry => !isEnd(entry)));
      return this.members(a, items, arrived, {...place, loose: true});
    }
    if (a.text !== b.text && !wasCutOff) {
      const how = b.text === 'pending' ? 'never ends' : b.text === 'failed' ? 'fails' : 'does not fail';
      const path = place.path;
      return void (this.changed = {path, how: `${nounOf(a)} ${how}`, expected: show(a), actual: show(b)});
    }
    const isItem = ([label]: Entry): boolean => !FAILURE_LABELS.includes(label);
    let [items, arrived] = [a.parts.filter(isItem), b.parts.filter(isItem)];
    // A stream that fails drops the items that nobody has read yet.
    if (b.text === 'failed' && a.kind.endsWith('stream')) [items, arrived] = commonStart(items, arrived);
    this.members(a, items, arrived, {...place, loose: true});
    const failures = [a, b].map(({parts}) => parts.filter(entry => !isItem(entry)));
    if (!wasCutOff) this.members(a, failures[0] ?? [], failures[1] ?? [], place);
  }

  private members(owner: Shot, expected: Entry[], actual: Entry[], {path, loose}: Place): void {
    // Undefined properties vanish, and so may an element's.
    const vanishes = (part: Part): boolean => owner.kind === 'object' && part === 'undefined';
    const elements = new Set(expected.filter(([, part]) => part === ELEMENT).map(([label]) => label));
    const counts = ([label, part]: Entry): boolean => !vanishes(part) && !(elements.has(label) && !/^\d/.test(label));
    const [wanted, got] = [expected.filter(counts), actual.filter(counts)];
    const [labels, gotLabels] = [wanted, got].map(list => list.map(([label]) => label).join(', '));
    if (labels !== gotLabels) {
      const change =
        wanted.length > got.length ? 'loses' : wanted.length < got.length ? 'gains' : 'reorders or renames';
      const how = `${nounOf(owner)} ${change} ${owner.kind === 'object' ? 'properties' : 'items'}`;
      return void (this.changed ??= {path, how, expected: `(${labels})`, actual: `(${gotLabels})`});
    }
    wanted.forEach(([label, part], index) => {
      const isLoose =
        loose || hasNoPath(owner, label) || label === 'children' || /^(?:FormData|Error)$/.test(owner.kind);
      const step =
        owner.kind === 'stream' ? `.read(${label})` : /^[A-Za-z_$][\w$]*$/.test(label) ? `.${label}` : `[${label}]`;
      this.parts(part, (got[index] as Entry)[1], {path: path + step, loose: isLoose});
    });
  }

  private noteUse(a: Shot, b: Shot, {path, loose}: Place): void {
    if (loose || NEVER_SHARED.test(a.kind)) return;
    const first = this.firstUses.get(a.identity);
    if (!first) return void this.firstUses.set(a.identity, {identity: b.identity, path});
    if (first.identity === b.identity) return;
    const how = `${nounOf(a)} that is shared arrives as two`;
    this.copied ??= {path, how, expected: `the same as ${first.path}`, actual: 'a copy'};
  }

  private change(a: Shot | string, b: Shot | string, {path}: Place): void {
    const [expected, actual] = excerpts(show(a), show(b));
    const [from, to] = [nounOf(a), nounOf(b)];
    // A reference that Flight never fills in stays null, whatever it stood for.
    const how = b === 'null' ? 'a value arrives as null' : from === to ? `${from} changes` : `${from} arrives as ${to}`;
    this.changed = {path, how, expected, actual};
  }
}

function resolve(shots: readonly Shot[], part: Part): Shot | string {
  return typeof part === 'string' ? part : (shots[part] as Shot);
}

/** Two elements that render the same text become one member of a Set, or one key of a Map. */
function mayCollapse({kind, parts}: Shot): boolean {
  const members = kind === 'Set' ? parts : kind === 'Map' ? parts.filter(([label]) => label.startsWith('key')) : [];
  return members.length > 1 && members.some(([, part]) => part === ELEMENT);
}

function commonStart(a: Entry[], b: Entry[]): [Entry[], Entry[]] {
  const [first, other] = [a[0], b[0]];
  if (first?.[0] !== 'bytes' || !other) return [a.slice(0, b.length), b.slice(0, a.length)];
  const length = Math.min(String(first[1]).length, String(other[1]).length);
  return [[['bytes', String(first[1]).slice(0, length)]], [['bytes', String(other[1]).slice(0, length)]]];
}

function nounOf(part: Shot | string): string {
  if (typeof part !== 'string') {
    if (/Array|DataView/.test(part.kind)) return 'binary data';
    return `${/^[aeiouE]/.test(part.kind) ? 'an' : 'a'} ${part.kind}`;
  }
  if (part.startsWith('"')) return 'a string';
  if (part === ELEMENT) return 'an element';
  if (/^-?\d+n$/.test(part)) return 'a bigint';
  if (/^(?:true|false)$/.test(part)) return 'a boolean';
  return /symbol/i.test(part) ? 'a symbol' : /^(?:null|undefined)$/.test(part) ? part : 'a number';
}

function show(part: Shot | string): string {
  if (typeof part === 'string') return part.startsWith('"') ? visible(JSON.stringify(part.slice(1))) : visible(part);
  const {kind, text} = part;
  if (text === undefined) return kind;
  if (!/Array|DataView|Blob/.test(kind)) return `${kind} (${visible(text)})`;
  return `${kind} (${Array.from(text, byte => byte.charCodeAt(0).toString(16).padStart(2, '0')).join(' ')})`;
}
