import {messageOf} from '../../../../case/errors.js';
import {override} from '../../../../execution/in-page/globals.js';
import type {PageError} from '../types.js';
import {isReactScript} from './react-markup.js';

/** The mismatches that React only warns of. It reports all others as recoverable errors. */
const ATTRIBUTE_MISMATCH =
  /Prop `%s` did not match|Extra attributes from the server|A tree hydrated but some attributes/;
const INVALID_NESTING = /validateDOMNesting|^In HTML, /;
/** A `TypeError` in React's own code, unless it calls what the page gave it for a function. */
const CRASH = /^TypeError: (?!.* is not (?:a function|iterable)).*\n\s+at .*react-dom-client/;
const OWN_BUG = /(?:This is|This error is likely caused by) a bug in React/;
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

  /** The errors since this was last called. Those of inline scripts stay. */
  take(): PageError[] {
    const taken = this.errors.filter(({kind}) => kind !== 'script');
    this.errors = this.errors.filter(({kind}) => kind === 'script');
    return taken;
  }

  add(kind: PageError['kind'], error: unknown): void {
    const {name, stack} = Object(error) as {name?: unknown; stack?: unknown};
    const instruction = kind === 'script' ? /\$R[A-Z]\b/.exec(String(stack))?.[0] : undefined;
    this.errors.push({
      kind,
      name: String(name ?? 'Error'),
      message: messageOf(error),
      instruction,
      isCrash: isCrash(error),
    });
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

/** Whether React itself broke, and not the page. */
export function isCrash(error: unknown): boolean {
  return CRASH.test(String(Object(error).stack)) || OWN_BUG.test(messageOf(error));
}
