import {setTimeout as sleep} from 'node:timers/promises';
import type {Browser, HTTPRequest, Page as Tab} from 'puppeteer-core';
import {browserOf} from './browser.js';
import type {Script} from './script.js';
import {BLANK_DOCUMENT, BLANK_ORIGIN, type Page, PageLost} from './types.js';

export {closeChromium} from './browser.js';
export {findChrome} from './find-chrome.js';

/** CPU time, not wall time: a busy machine must not make a slow page look hung. */
const HANG_CPU_SECONDS = 20;
const POLL_MILLISECONDS = 1000;

export class ChromiumPage implements Page {
  readonly dom = 'chromium';
  private readonly crashed: Promise<never>;

  private constructor(readonly tab: Tab) {
    this.crashed = new Promise((_, reject) => tab.once('error', () => reject(new PageLost('crashes the page'))));
    this.crashed.catch(() => {});
  }

  /** With `origin`, the tab may load from there alone, and the caller navigates it. Without, it shows a blank page. */
  static async open(chrome: string, {origin}: {origin?: string} = {}): Promise<ChromiumPage> {
    const context = await (await browserOf(chrome)).createBrowserContext();
    const tab = await context.newPage();
    tab.setDefaultTimeout(0);
    await tab.setRequestInterception(true);
    tab.on('request', request => void answer(request, origin).catch(() => {}));
    tab.on('dialog', dialog => void dialog.dismiss().catch(() => {}));
    if (origin === undefined) await tab.goto(BLANK_ORIGIN);
    return new ChromiumPage(tab);
  }

  async evaluate(script: Script): Promise<void> {
    await this.watch(this.tab.evaluate(`${script.text}\n;undefined`));
  }

  async call<T>(name: string, ...args: unknown[]): Promise<T> {
    // As JSON text in both directions, since the protocol replaces lone surrogates.
    const call = `pageExports[${JSON.stringify(name)}](${args.map(arg => JSON.stringify(arg) ?? 'undefined').join()})`;
    const result = await this.watch(this.tab.evaluate(`(async stringify => stringify(await ${call}))(JSON.stringify)`));
    return (result === undefined ? undefined : JSON.parse(result as string)) as T;
  }

  async close(): Promise<void> {
    if (this.tab.browser().connected) await this.tab.browserContext().close();
  }

  private async watch<T>(work: Promise<T>): Promise<T> {
    const done = new AbortController();
    try {
      return await Promise.race([work, this.crashed, rejectOnHang(this.tab.browser(), done.signal)]);
    } finally {
      done.abort();
    }
  }
}

function answer(request: HTTPRequest, origin: string | undefined): Promise<void> {
  const url = request.url();
  if (origin !== undefined && url.startsWith(`${origin}/`)) return request.continue();
  if (url === `${BLANK_ORIGIN}/`) return request.respond({contentType: 'text/html', body: BLANK_DOCUMENT});
  return request.abort();
}

async function rejectOnHang(browser: Browser, signal: AbortSignal): Promise<never> {
  let start: number | undefined;
  for (;;) {
    await sleep(POLL_MILLISECONDS, undefined, {signal});
    const used = await rendererSeconds(browser);
    start ??= used;
    if (used - start > HANG_CPU_SECONDS) throw new PageLost('never ends');
  }
}

async function rendererSeconds(browser: Browser): Promise<number> {
  const session = await browser.target().createCDPSession();
  const {processInfo} = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.reduce((total, {type, cpuTime}) => total + (type === 'renderer' ? cpuTime : 0), 0);
}
