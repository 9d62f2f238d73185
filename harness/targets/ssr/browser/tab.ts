import type {Script} from '../../../execution/script.js';
import type * as BrowserPage from './browser.page.js';

type Exports = typeof BrowserPage;

export const BROWSER_BUNDLE = 'harness/targets/ssr/browser/browser.page.js';

/** Where pages load, one after another, from bytes that arrive when we say. */
export interface Tab {
  /** Begins a new document, which is loading until `end`. */
  navigate(): Promise<void>;
  /** Resolves when the parser has taken these bytes and run their scripts. */
  write(bytes: Uint8Array): Promise<void>;
  end(): Promise<void>;
  /** Makes sure that the current page has evaluated these. */
  load(scripts: Script[]): Promise<void>;
  call<Name extends keyof Exports>(
    name: Name,
    ...args: Parameters<Exports[Name]>
  ): Promise<Awaited<ReturnType<Exports[Name]>>>;
  /** Whether another case can have this tab. */
  isReusable(): Promise<boolean>;
  /** False once its browser is gone. */
  isOpen(): boolean;
  close(): Promise<void>;
}
