import {once} from 'node:events';
import {createServer, type Server, type ServerResponse} from 'node:http';
import type {AddressInfo} from 'node:net';
import {ChromiumPage} from '../../../execution/chromium.js';
import {bundleScript, type Script} from '../../../execution/script.js';
import {BROWSER_BUNDLE, type Tab} from './tab.js';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Cache-Control': 'no-store',
  // Or the browser would hold back the first kilobyte to guess its type.
  'X-Content-Type-Options': 'nosniff',
  // Refuses stylesheets and scripts at once. One that failed over the network would stall the parser for a while.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'",
};
const MAX_PAGES = 200;

/** A real tab that loads each page from a server on the loopback interface, chunk by chunk. */
export class ChromiumTab implements Tab {
  private readonly scripts = new Set<Script>();
  private response?: ServerResponse;
  private unreceived = 0;
  private pages = 0;

  private constructor(
    private readonly page: ChromiumPage,
    private readonly server: Server,
    private readonly origin: string,
  ) {}

  static async open(chrome: string): Promise<ChromiumTab> {
    const server = createServer().unref();
    server.on('connection', socket => socket.unref());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const tab = new ChromiumTab(await ChromiumPage.open(chrome, {origin}), server, origin);
    await tab.connect();
    return tab;
  }

  call: Tab['call'] = (name, ...args) => this.page.call(name, ...args);

  async navigate(): Promise<void> {
    const {tab} = this.page;
    this.response?.end();
    this.scripts.clear();
    this.unreceived = 0;
    this.pages++;
    const committed = new Promise(resolve => tab.once('framenavigated', resolve));
    // It resolves only once the page has loaded.
    const loading = tab.goto(this.url());
    loading.catch(() => {});
    await Promise.race([committed, loading]);
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (bytes.length === 0) return;
    this.unreceived += bytes.length;
    this.response?.write(bytes);
    while (this.unreceived > 0) await this.call('parserIdle');
    await this.call('parserIdle');
  }

  async end(): Promise<void> {
    this.response?.end();
    while ((await this.call('parserIdle')) !== 'complete');
  }

  async load(scripts: Script[]): Promise<void> {
    const missing = scripts.filter(script => !this.scripts.has(script));
    await this.page.evaluate({name: 'react', text: missing.map(({text}) => text).join('\n')});
    for (const script of missing) this.scripts.add(script);
  }

  async isReusable(): Promise<boolean> {
    return this.pages < MAX_PAGES && this.isOpen();
  }

  isOpen(): boolean {
    return this.page.tab.browser().connected && !this.page.tab.isClosed();
  }

  async close(): Promise<void> {
    this.server.closeAllConnections();
    this.server.close();
    await this.page.close();
  }

  private url(): string {
    return `${this.origin}/page-${this.pages}`;
  }

  private async connect(): Promise<void> {
    this.server.on('request', (request, response) => {
      if (this.origin + request.url !== this.url()) return void response.writeHead(404).end();
      this.response = response;
      response.writeHead(200, HEADERS).flushHeaders();
    });
    await this.page.tab.evaluateOnNewDocument(
      `${bundleScript(BROWSER_BUNDLE).text}\nglobalThis.pageExports = pageExports;`,
    );
    const session = await this.page.tab.createCDPSession();
    let documentRequest: string | undefined;
    session.on('Network.responseReceived', ({requestId, response}) => {
      if (response.url === this.url()) documentRequest = requestId;
    });
    session.on('Network.dataReceived', ({requestId, dataLength}) => {
      if (requestId === documentRequest) this.unreceived -= dataLength;
    });
    await session.send('Network.enable');
  }
}
