import {messageOf} from '../../../../case/errors.js';
import {override} from '../../../../execution/in-page/globals.js';
import type {PageError} from '../types.js';
import {isReactScript} from './react-markup.js';

/** The mismatches that React only warns of. It reports all others as recoverable errors. */
const ATTRIBUTE_MISMATCH =
  /Prop `%s` did not match|Extra attributes from the server|A tree hydrated but some attributes/;
const INVALID_NESTING = /validateDOMNesting|^In HTML, /;
const SILENT = ['log', 'info', 'debug', 'warn', 'trace', 'dir', 'table', 'group', 'groupCollapsed', 'groupEnd'];

/** What went wrong in this page since it was opened. */
export class ErrorLog {
  errors: PageError[] = [];
  nestingWarnings: string[] = [];

  constructor() {
    override(console, Object.fromEntries(SILENT.map(name => [name, () => {}])));
    // React's performance tracks are on only where these exist, and cost more than the render.
    override(console, {timeStamp: undefined, createTask: undefined});
    override(console, {error: (format: unknown, ...values: unknown[]) => this.onConsoleError(String(format), values)});
    override(globalThis, {reportError: (error: unknown) => this.add('uncaught', error)});
    window.addEventListener('error', event => this.onUncaught(event.error, document.currentScript?.textContent));
    window.addEventListener('unhandledrejection', event => this.onUncaught(event.reason));
  }

  clear(): void {
    this.errors = [];
    this.nestingWarnings = [];
  }

  add(kind: PageError['kind'], error: unknown): void {
    const {name, stack} = Object(error) as {name?: unknown; stack?: unknown};
    const instruction = kind === 'script' ? /\$R[A-Z]\b/.exec(String(stack))?.[0] : undefined;
    this.errors.push({kind, name: String(name ?? 'Error'), message: messageOf(error), instruction});
  }

  /** `script` is the text of the inline script that was running, if any. */
  onUncaught(error: unknown, script?: string | null): void {
    if (typeof script === 'string') {
      // The page's own scripts, and its bootstrap code, may expect a client that is not there.
      if (isReactScript(script)) this.add('script', error);
      return;
    }
    const isFromInlineScript = String((Object(error) as Error).stack).includes(location.href);
    this.add(isFromInlineScript ? 'script' : 'uncaught', error);
  }

  private onConsoleError(format: string, values: unknown[]): void {
    const text = (): string => format.replace(/%s/g, () => String(values.shift() ?? ''));
    if (ATTRIBUTE_MISMATCH.test(format)) this.errors.push({kind: 'warning', name: 'Warning', message: text()});
    else if (INVALID_NESTING.test(format)) this.nestingWarnings.push(text());
  }
}
