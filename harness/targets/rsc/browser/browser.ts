import type {Build} from '../../../case/types.js';
import {IdleCache} from '../../../execution/idle-cache.js';
import {reactScripts} from '../../../execution/library.js';
import {bundleScript, openPage, type Page, type Script} from '../../../execution/page.js';
import type {ReactSubject} from '../../../subjects/types.js';
import type * as BrowserPage from './browser.page.js';

type Exports = typeof BrowserPage;

/** Bounds whatever a window accumulates that no check sees. */
const MAX_CASES = 300;

class Window {
  readonly scripts = new Set<Script>();
  cases = 0;

  constructor(readonly page: Page) {}

  close(): Promise<void> {
    return this.page.close();
  }
}

const idleWindows = new IdleCache<Window>();

/** The window of one case in one build: in Chromium when `chrome` names its executable. Close it, so that the next case can have it. */
export class FlightBrowser {
  private readonly key: string;
  private window?: Window;

  constructor(
    private readonly react: ReactSubject,
    private readonly build: Build,
    private readonly modules: string[],
    private readonly chrome?: string,
  ) {
    this.key = JSON.stringify([react, build, chrome]);
  }

  async call<Name extends keyof Exports>(
    name: Name,
    ...args: Parameters<Exports[Name]>
  ): Promise<Awaited<ReturnType<Exports[Name]>>> {
    const window = (this.window ??= await this.takeWindow());
    try {
      return await window.page.call<Awaited<ReturnType<Exports[Name]>>>(name, ...args);
    } catch (error) {
      this.window = undefined;
      await window.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    const {window} = this;
    this.window = undefined;
    if (!window) return;
    const isReusable = ++window.cases < MAX_CASES && (await window.page.call('isReusable'));
    await (isReusable ? idleWindows.put(this.key, window) : window.close());
  }

  private async takeWindow(): Promise<Window> {
    const idle = idleWindows.take(this.key);
    // An idle Chromium page may have gone with its browser.
    const isAlive = idle?.page.dom === 'jsdom' || (await idle?.page.call('isReusable').catch(() => false));
    const window = idle && isAlive ? idle : new Window(await openPage(this.chrome));
    const bundle = bundleScript('harness/targets/rsc/browser/browser.page.js');
    for (const script of [bundle, ...reactScripts(this.react, this.build, this.modules)]) {
      if (!window.scripts.has(script)) await window.page.evaluate(script);
      window.scripts.add(script);
    }
    return window;
  }
}
