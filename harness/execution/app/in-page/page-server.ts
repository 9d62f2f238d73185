import {type PageRequest, PageResponse} from './messages.js';

/** What to answer, by `METHOD /path` or `/path`. A `*` or `:name` in the path stands for anything. */
export type Answers = Record<string, unknown>;

/** A request handler of MSW 2. */
export interface Handler {
  run(call: {request: PageRequest; requestId: string}): Promise<{response?: PageResponse} | null | undefined>;
}

const MAX_UNANSWERED = 20;

/** Answers a page's requests from inside the page. Nothing is ever passed on to a network. */
export class PageServer {
  /** As in `GET /queue`. */
  readonly unanswered = new Set<string>();
  private answers: Answers = {};
  private handlers: Handler[] = [];
  private count = 0;

  reset(): void {
    this.unanswered.clear();
    this.count = 0;
    this.use();
  }

  use(answers: Answers = {}, handlers: unknown[] = []): void {
    this.answers = answers;
    this.handlers = handlers.flat(Infinity).filter(one => typeof Object(one).run === 'function') as Handler[];
  }

  /** Undefined when the request fails, as it would with no network. */
  async answer(request: PageRequest): Promise<PageResponse | undefined> {
    await new Promise(resolve => setTimeout(resolve));
    const url = new URL(request.url);
    const key = Object.keys(this.answers).find(pattern => matches(pattern, request.method, url));
    const response = key === undefined ? await this.fromHandlers(request) : PageResponse.json(this.answers[key]);
    if (!response && this.unanswered.size < MAX_UNANSWERED) this.unanswered.add(`${request.method} ${url.pathname}`);
    if (!response || response.type === 'error') return undefined;
    response.url = request.url;
    return response;
  }

  private async fromHandlers(request: PageRequest): Promise<PageResponse | undefined> {
    const requestId = String(++this.count);
    for (const handler of this.handlers) {
      const result = await handler
        .run({request, requestId})
        .catch(() => ({response: new PageResponse(null, {status: 500})}));
      const response = result?.response;
      if (!response) continue;
      if (response.headers.get('x-msw-intention') === 'passthrough') return undefined;
      // MSW itself sets the cookies of a response that it made.
      return response;
    }
    return undefined;
  }
}

/** A path matches the end of the address's path, since an app's base address is seldom worth spelling out. */
function matches(pattern: string, method: string, url: URL): boolean {
  const [, wanted = method, place = ''] = /^(?:([A-Z]+) +)?(.*)$/.exec(pattern) ?? [];
  const source = place
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\*/g, '.*')
    .replace(/(?<=\/):\w+/g, '[^/]+');
  const address = url.origin + url.pathname + (place.includes('?') ? url.search : '');
  return wanted === method && new RegExp(`${source}/?$`).test(address);
}
