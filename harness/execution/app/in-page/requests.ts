import {override} from '../../in-page/globals.js';
import {PageHeaders, PageRequest, PageResponse} from './messages.js';
import type {PageServer} from './page-server.js';

/** Sends this page's `fetch` and `XMLHttpRequest` to `server`. */
export function installRequests(server: PageServer): void {
  override(globalThis, {
    Headers: PageHeaders,
    Request: PageRequest,
    Response: PageResponse,
    XMLHttpRequest: xmlHttpRequestOn(server),
    async fetch(...args: ConstructorParameters<typeof PageRequest>): Promise<PageResponse> {
      const request = new PageRequest(...args);
      const response = await server.answer(request);
      if (request.signal.aborted) throw request.signal.reason;
      if (!response) throw new TypeError('Failed to fetch');
      return response;
    },
  });
}

function xmlHttpRequestOn(server: PageServer): unknown {
  return class XMLHttpRequest extends EventTarget {
    static readonly DONE = 4;
    readonly DONE = 4;
    readonly upload = new EventTarget();
    readyState = 0;
    status = 0;
    statusText = '';
    responseType = '';
    responseText = '';
    responseURL = '';
    response: unknown = null;
    onloadend = null;
    #request = {url: '', method: 'GET', headers: new PageHeaders()};
    #headers = new PageHeaders();
    #isAborted = false;

    open(method: string, url: string): void {
      this.#request = {url, method, headers: new PageHeaders()};
      this.readyState = 1;
    }
    setRequestHeader(name: string, value: string): void {
      this.#request.headers.append(name, value);
    }
    getResponseHeader(name: string): string | null {
      return this.#headers.get(name);
    }
    getAllResponseHeaders(): string {
      return [...this.#headers].map(([name, value]) => `${name}: ${value}\r\n`).join('');
    }
    overrideMimeType(): void {}
    abort(): void {
      this.#isAborted = true;
    }
    send(body?: unknown): void {
      void server.answer(new PageRequest(this.#request.url, {...this.#request, body})).then(async response => {
        if (this.#isAborted) return;
        if (response) await this.#receive(response);
        this.readyState = this.DONE;
        for (const type of ['readystatechange', response ? 'load' : 'error', 'loadend']) {
          const event = new ProgressEvent(type);
          (Reflect.get(this, `on${type}`) as EventListener | undefined)?.call(this, event);
          this.dispatchEvent(event);
        }
      });
    }

    async #receive(response: PageResponse): Promise<void> {
      ({status: this.status, statusText: this.statusText, url: this.responseURL, headers: this.#headers} = response);
      this.response = this.responseText = await response.text();
      if (this.responseType === 'json') this.response = await response.json().catch(() => null);
      if (this.responseType === 'blob') this.response = await response.blob();
      if (this.responseType === 'arraybuffer') this.response = await response.arrayBuffer();
    }
  };
}
