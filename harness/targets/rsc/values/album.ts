import {messageOf} from '../../../case/errors.js';
import {digestOf} from '../app/errors.js';
import {textOfBinary} from './bytes.js';
import {ELEMENT, ONE_SHOT_KINDS, type Part, type Shot, STREAM_KINDS} from './types.js';

/** Past this many items, a stream or an iterator is taken never to end. */
const MAX_ITEMS = 2000;
/** The kinds whose contents come late or only once. An album has one shot of each such object. */
const LASTING_KINDS = new Set([...ONE_SHOT_KINDS, ...STREAM_KINDS, 'promise', 'Blob']);

export const GIVES_NO_PROMISE = 'an async iterator gives no promise';

/** The shots of one moment, by object. */
export type Seen = Map<unknown, number>;

interface NamedFunction {
  kind: 'client function' | 'server function';
  name: string;
  bound?: unknown[];
}

const functions = new WeakMap<object, NamedFunction>();
const drained = new WeakSet<object>();

/** Tells the albums that this stands for a function with a directive. Its `bound` arguments are pictured with it. */
export function nameFunction(fn: object, kind: NamedFunction['kind'], name: string, bound?: unknown[]): void {
  functions.set(fn, {kind, name, bound});
}

export function functionNamed(fn: object): NamedFunction | undefined {
  return functions.get(fn);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Pictures values as they are now. It awaits their promises and drains their streams and iterators, each once. */
export class Album {
  readonly shots: Shot[] = [];
  private readonly identities = new Map<unknown, number>();
  private readonly lasting: Seen = new Map();

  /** With `bringsBuffers`, byte streams are read as a Flight client reads those of a reply, which not every source allows. */
  constructor(
    private readonly errorFields: readonly string[],
    private readonly bringsBuffers = false,
  ) {}

  take(value: unknown): Part {
    return this.picture(value, new Map());
  }

  protected picture(value: unknown, seen: Seen): Part {
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return primitiveText(value);
    const known = seen.get(value) ?? this.lasting.get(value);
    if (known !== undefined) return known;
    const kind = kindOf(value);
    if (kind === ELEMENT) return ELEMENT;
    if (kind === 'Date' && Number.isNaN(Number(value))) return 'null';
    if (kind === 'toJSON') return this.picture((value as {toJSON(): unknown}).toJSON(), seen);
    const isOneShot = ONE_SHOT_KINDS.includes(kind);
    const [place, shot] = this.newShot(value, isOneShot && drained.has(value) ? 'used up' : kind);
    (LASTING_KINDS.has(kind) ? this.lasting : seen).set(value, place);
    if (isOneShot) drained.add(value);
    if (kind === 'array' && !Array.isArray(value)) shot.isIterable = true;
    this.fill(shot, value as never, seen);
    return place;
  }

  protected newShot(value: unknown, kind: string): [place: number, shot: Shot] {
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    const shot: Shot = {kind, identity: this.identities.get(value) as number, parts: []};
    return [this.shots.push(shot) - 1, shot];
  }

  /** Notes why a promise or a stream failed. Development builds send the message too. */
  protected fail(shot: Shot, reason: unknown): void {
    shot.text = 'failed';
    shot.parts.push(['digest', `"${digestOf(reason)}`]);
    if (this.errorFields.includes('message')) shot.parts.push(['message', `"${ownMessageOf(reason)}`]);
  }

  // `value` is of the kind that the shot names, which no type can say.
  private fill(shot: Shot, value: never, seen: Seen): void {
    const add = (label: string | number, part: unknown): void =>
      void shot.parts.push([String(label), this.picture(part, seen)]);
    switch (shot.kind) {
      case 'object':
        // Flight drops this key on purpose.
        for (const key of Object.keys(value)) if (key !== '__proto__') add(key, value[key]);
        return;
      case 'Set':
        for (const [member] of this.entriesAsSent(value, seen)) shot.parts.push([String(shot.parts.length), member]);
        return;
      case 'Map':
        return this.entriesAsSent(value, seen).forEach(([key, item], index) => {
          shot.parts.push([`key ${index}`, key]);
          add(`value ${index}`, item);
        });
      case 'array':
      case 'iterator':
        for (const item of value as Iterable<unknown>) {
          if (shot.kind === 'iterator' && shot.parts.length === MAX_ITEMS) return void (shot.text = 'pending');
          add(shot.parts.length, item);
        }
        return;
      case 'FormData': {
        // React adds fields of its own to a form, which name its action.
        const entries = [...(value as Iterable<[string, unknown]>)].filter(([key]) => !key.startsWith('$ACTION_'));
        return entries.forEach(([key, item], index) => [add(`key ${index}`, key), add(`value ${index}`, item)]);
      }
      case 'Error':
        for (const field of this.errorFields) add(field, field === 'message' ? ownMessageOf(value) : value[field]);
        return;
      case 'Date':
        return void (shot.text = (value as Date).toISOString());
      case 'client function':
        return void (shot.text = functions.get(value)?.name);
      case 'server function':
        return functions.get(value)?.bound?.forEach((argument, index) => add(index, argument));
      case 'Blob':
        add('type', (value as Blob).type);
        return void (value as Blob).arrayBuffer().then(bytes => (shot.text = textOfBinary(bytes)));
      case 'promise':
        shot.text = 'pending';
        return void (value as PromiseLike<unknown>).then(
          result => void Object.assign(shot, {text: 'done', parts: [['value', this.take(result)]]}),
          reason => this.fail(shot, reason),
        );
      default:
        if (STREAM_KINDS.includes(shot.kind)) void this.drain(shot, value);
        else if (shot.kind === 'ArrayBuffer' || ArrayBuffer.isView(value)) shot.text = textOfBinary(value);
    }
  }

  /** A key with `toJSON` crosses as its result and goes into a new collection, where equal keys are one and -0 is 0. */
  private entriesAsSent(collection: Map<unknown, unknown>, seen: Seen): [key: Part, value: unknown][] {
    const entries = new Map<unknown, [Part, unknown]>();
    for (const [key, value] of collection.entries()) {
      const pictured = this.picture(key, seen);
      const part = pictured === '-0' ? '0' : pictured;
      entries.set(part === ELEMENT || typeof key === 'symbol' ? key : part, [part, value]);
    }
    return [...entries.values()];
  }

  private async drain(shot: Shot, source: ReadableStream | AsyncIterable<unknown>): Promise<void> {
    shot.text = 'pending';
    // Flight may cut a byte stream anywhere, so its chunks are joined.
    const bytes: [string, string] = ['bytes', '"'];
    if (shot.kind === 'byte stream') shot.parts.push(bytes);
    try {
      const next = readerOf(source, this.bringsBuffers && shot.kind === 'byte stream');
      for (let count = 0; count < MAX_ITEMS; count++) {
        const {done, value} = await next();
        if (done) {
          if (value !== undefined && shot.kind !== 'byte stream') shot.parts.push(['return', this.take(value)]);
          if (shot.kind === 'async iterable')
            shot.parts.push(['again', this.take(secondPassOf(source as AsyncIterable<unknown>))]);
          return void (shot.text = 'done');
        }
        if (shot.kind === 'byte stream') bytes[1] += textOfBinary(value as Uint8Array);
        else shot.parts.push([String(count), this.take(value)]);
      }
    } catch (reason) {
      this.fail(shot, reason);
    }
  }
}

/** An iterable can be read again. As an iterator it is not read a third time. */
function secondPassOf(iterable: AsyncIterable<unknown>): AsyncIterableIterator<unknown> {
  const iterator = iterable[Symbol.asyncIterator]();
  const pass: AsyncIterableIterator<unknown> = {next: () => iterator.next(), [Symbol.asyncIterator]: () => pass};
  return pass;
}

function readerOf(
  source: ReadableStream | AsyncIterable<unknown>,
  bringsBuffers: boolean,
): () => Promise<{done?: boolean; value?: unknown}> {
  if (!('getReader' in source)) {
    const iterator = source[Symbol.asyncIterator]();
    let ahead = iterator.next();
    if (!isThenable(ahead)) throw new TypeError(GIVES_NO_PROMISE);
    // One item is always asked for ahead of its turn, and the end counts only once that one is answered too.
    return async () => {
      const due = ahead;
      ahead = Promise.resolve(iterator.next());
      ahead.catch(() => {});
      const result = await due;
      return result.done ? ahead.then(() => result) : result;
    };
  }
  const reader = source.getReader(bringsBuffers ? {mode: 'byob'} : undefined) as ReadableStreamBYOBReader;
  return () => reader.read((bringsBuffers ? new Uint8Array(2 ** 14) : undefined) as Uint8Array<ArrayBuffer>);
}

/** The client puts a text of its own in the place of an empty message. */
function ownMessageOf(error: unknown): string {
  return messageOf(error).replace(
    /^An error occurred in the Server Components render but no message was provided$/,
    '',
  );
}

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return `"${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return Object.is(value, -0) ? '-0' : String(value);
  const key = Symbol.keyFor(value);
  return key === undefined ? 'local symbol' : `Symbol.for(${JSON.stringify(key)})`;
}

/** By tag, not by `instanceof`: a stream's chunks may come from another realm. */
function kindOf(value: object): string {
  const {$$typeof: type} = value as {$$typeof?: unknown};
  if (type === Symbol.for('react.temporary.reference')) return 'temporary reference';
  if (typeof value === 'function') return functions.get(value)?.kind ?? 'plain function';
  if (typeof type === 'symbol') return ELEMENT;
  if (isThenable(value)) return 'promise';
  if (Array.isArray(value)) return 'array';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag === 'Date') return tag;
  if (typeof (value as {toJSON?: unknown}).toJSON === 'function') return 'toJSON';
  if (ArrayBuffer.isView(value) || ['Map', 'Set', 'FormData', 'Error', 'ArrayBuffer', 'Blob'].includes(tag)) return tag;
  if (tag === 'File') return 'Blob';
  if (tag === 'ReadableStream') return isByteStream(value as ReadableStream) ? 'byte stream' : 'stream';
  if (Symbol.iterator in value) return 'next' in value ? 'iterator' : 'array';
  if (Symbol.asyncIterator in value) return 'next' in value ? 'async iterator' : 'async iterable';
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) === null ? 'object' : 'class instance';
}

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({mode: 'byob'}).releaseLock();
    return true;
  } catch {
    return false;
  }
}
