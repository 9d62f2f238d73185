import type {FlightPlan} from '../plan.js';
import {bytesOfText} from '../values/bytes.js';
import type {ActionRequest, Field} from '../wire/types.js';

type Decode<Body> = (body: Body, manifest: object, options: object) => PromiseLike<unknown[]>;

/** What `server.*` exports for reading a request. Which of them exist depends on the flavour and the release. */
export interface Decoders {
  decodeReply: Decode<string | FormData>;
  decodeReplyFromAsyncIterable?: Decode<AsyncIterable<unknown>>;
  decodeReplyFromBusboy?: Decode<Emitter>;
  decodeAction(body: FormData, manifest: object): Promise<() => Promise<unknown>> | null;
  decodeFormState(result: unknown, body: FormData, manifest: object): Promise<unknown>;
}

class Emitter {
  private readonly listeners = new Map<string, (...args: unknown[]) => void>();

  on(event: string, listener: (...args: unknown[]) => void): void {
    this.listeners.set(event, listener);
  }

  emit(event: string, ...args: unknown[]): void {
    this.listeners.get(event)?.(...args);
  }

  destroy(error: unknown): void {
    this.emit('error', error);
  }
}

export function formDataOf(fields: readonly Field[]): FormData {
  const form = new FormData();
  for (const [name, value] of fields) {
    if (typeof value === 'string') form.append(name, value);
    else form.append(name, new Blob([bytesOfText(value.bytes)], {type: value.type}), value.filename);
  }
  return form;
}

/** The arguments of a call. With `stream replies`, the fields of its body arrive one by one. */
export function decodeArguments(
  decoders: Decoders,
  {modes}: FlightPlan,
  {body}: ActionRequest,
  manifest: object,
  options: object,
): PromiseLike<unknown[]> {
  if (typeof body === 'string') return decoders.decodeReply(body, manifest, options);
  const {decodeReplyFromBusboy, decodeReplyFromAsyncIterable} = modes.includes('stream replies')
    ? decoders
    : ({} as Decoders);
  if (decodeReplyFromBusboy && !(modes.includes('web streams') && decodeReplyFromAsyncIterable)) {
    const parser = new Emitter();
    void emitFields(parser, body);
    return decodeReplyFromBusboy(parser, manifest, options);
  }
  if (decodeReplyFromAsyncIterable) return decodeReplyFromAsyncIterable(slowly(formDataOf(body)), manifest, options);
  return decoders.decodeReply(formDataOf(body), manifest, options);
}

function nextTask(): Promise<void> {
  return new Promise(resolve => setImmediate(resolve));
}

async function* slowly<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield nextTask().then(() => item);
}

/** Sends the events of busboy, the multipart parser that Flight is written for. As there, a file ends after the next part has begun. */
async function emitFields(parser: Emitter, fields: readonly Field[]): Promise<void> {
  let endFile = (): void => {};
  for await (const [name, value] of slowly(fields)) {
    const endLast = endFile;
    endFile = () => {};
    if (typeof value === 'string') parser.emit('field', name, value);
    else {
      const file = new Emitter();
      parser.emit('file', name, file, {filename: value.filename, mimeType: value.type, encoding: '7bit'});
      for (const half of [value.bytes.slice(0, 1), value.bytes.slice(1)]) file.emit('data', bytesOfText(half));
      endFile = () => file.emit('end');
    }
    endLast();
  }
  endFile();
  parser.emit('finish');
}
