// Headers, Request and Response for a page. jsdom has none, and a browser's read their bodies on its own clock, not ours.

type Pairs = Iterable<[string, string]> | Record<string, string>;

export class PageHeaders {
  readonly #values = new Map<string, string>();

  constructor(pairs: Pairs = []) {
    for (const [name, value] of Symbol.iterator in pairs ? pairs : Object.entries(pairs)) this.append(name, value);
  }

  get(name: string): string | null {
    return this.#values.get(name.toLowerCase()) ?? null;
  }
  has(name: string): boolean {
    return this.get(name) !== null;
  }
  set(name: string, value: string): void {
    this.#values.set(name.toLowerCase(), String(value));
  }
  append(name: string, value: string): void {
    this.set(name, this.has(name) ? `${this.get(name)}, ${value}` : value);
  }
  delete(name: string): void {
    this.#values.delete(name.toLowerCase());
  }
  getSetCookie(): string[] {
    return this.get('set-cookie')?.split(/, (?=[\w-]+=)/) ?? [];
  }
  forEach(visit: (value: string, name: string) => void): void {
    for (const [name, value] of this) visit(value, name);
  }
  keys(): Iterable<string> {
    return this.#values.keys();
  }
  values(): Iterable<string> {
    return this.#values.values();
  }
  entries(): IterableIterator<[string, string]> {
    return this.#values.entries();
  }
  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }
}

interface Init {
  body?: unknown;
  headers?: Pairs;
  method?: string;
  credentials?: string;
  signal?: AbortSignal | null;
  status?: number;
  statusText?: string;
}

class Message {
  readonly headers: PageHeaders;
  readonly bodyUsed = false;

  /** `body` stays what it was made from. It is no stream. */
  constructor(
    readonly body: unknown,
    headers: Pairs | undefined,
  ) {
    this.headers = new PageHeaders(headers ?? []);
  }

  async text(): Promise<string> {
    const {body} = this;
    const isBytes = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
    return isBytes ? new TextDecoder().decode(body as ArrayBuffer) : String(body ?? '');
  }
  async json(): Promise<unknown> {
    return JSON.parse(await this.text());
  }
  async arrayBuffer(): Promise<ArrayBufferLike> {
    return new TextEncoder().encode(await this.text()).buffer;
  }
  async blob(): Promise<Blob> {
    return this.body instanceof Blob ? this.body : new Blob([await this.text()]);
  }
  async formData(): Promise<FormData> {
    if (this.body instanceof FormData) return this.body;
    const data = new FormData();
    for (const [name, value] of new URLSearchParams(await this.text())) data.append(name, value);
    return data;
  }
}

export class PageRequest extends Message {
  readonly url: string;
  readonly method: string;
  readonly credentials: string;
  readonly signal: AbortSignal;

  constructor(input: PageRequest | URL | string, init: Init = {}) {
    const base: Init = input instanceof PageRequest ? input : {};
    super(init.body ?? base.body ?? null, init.headers ?? base.headers);
    this.url = new URL(input instanceof PageRequest ? input.url : input, location.href).href;
    this.method = (init.method ?? base.method ?? 'GET').toUpperCase();
    this.credentials = init.credentials ?? base.credentials ?? 'same-origin';
    this.signal = init.signal ?? base.signal ?? new AbortController().signal;
  }

  clone(): PageRequest {
    return new PageRequest(this);
  }
}

export class PageResponse extends Message {
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  readonly redirected = false;
  type = 'default';
  url = '';

  constructor(body: unknown = null, {status = 200, statusText = '', headers}: Init = {}) {
    super(body, headers);
    this.status = status;
    this.statusText = statusText;
    this.ok = status >= 200 && status < 300;
  }

  static json(data: unknown, init: Init = {}): PageResponse {
    const response = new PageResponse(JSON.stringify(data), init);
    if (!response.headers.has('content-type')) response.headers.set('content-type', 'application/json');
    return response;
  }
  static error(): PageResponse {
    return Object.assign(new PageResponse(null, {status: 0}), {type: 'error'});
  }
  static redirect(location: string, status = 302): PageResponse {
    return new PageResponse(null, {status, headers: {location}});
  }

  clone(): PageResponse {
    return new PageResponse(this.body, this);
  }
}
