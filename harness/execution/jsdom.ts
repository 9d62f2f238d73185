import {createRequire} from 'node:module';
import vm from 'node:vm';
import type {DOMWindow, JSDOM} from 'jsdom';
import type {Host} from './in-page/host.js';
import type {Script} from './script.js';
import {BLANK_DOCUMENT, BLANK_ORIGIN, type Page} from './types.js';

// `import` would first scan the package's source for its exports.
const jsdomPackage = createRequire(import.meta.url)('jsdom') as typeof import('jsdom');

const compiled = new WeakMap<Script, vm.Script>();
const windowsByPromisePrototype = new WeakMap<object, DOMWindow>();

const host: Host = {
  nextTask: callback => void setImmediate(callback),
  cpuMilliseconds: () => process.cpuUsage().user / 1000,
};

export class JsdomPage implements Page {
  readonly dom = 'jsdom';
  readonly jsdom: JSDOM;
  readonly window: DOMWindow;

  constructor(options: {html?: string; runScripts?: 'outside-only' | 'dangerously'} = {}) {
    this.jsdom = new jsdomPackage.JSDOM(options.html ?? BLANK_DOCUMENT, {
      url: BLANK_ORIGIN,
      runScripts: options.runScripts ?? 'outside-only',
      // A console with no listener: nothing that a case prints reaches ours.
      virtualConsole: new jsdomPackage.VirtualConsole(),
    });
    this.window = this.jsdom.window;
    throwOnUndeclaredNames(this.window);
    Object.defineProperty(this.window, 'lockstepHost', {value: host});
    lendFromNode(this.window);
    windowsByPromisePrototype.set(this.window.Promise.prototype, this.window);
    if (!process.listeners('unhandledRejection').includes(reportRejection)) {
      process.on('unhandledRejection', reportRejection);
    }
  }

  run(script: Script): void {
    let code = compiled.get(script);
    if (!code) compiled.set(script, (code = new vm.Script(script.text, {filename: script.name})));
    code.runInContext(this.jsdom.getInternalVMContext());
  }

  async evaluate(script: Script): Promise<void> {
    this.run(script);
  }

  async call<T>(name: string, ...args: unknown[]): Promise<T> {
    return this.window.pageExports[name](...args);
  }

  async close(): Promise<void> {
    this.window.close();
  }
}

/**
 * In a module, `x = 1` throws unless `x` is declared. V8 skips that test when the global object inherits from a proxy,
 * and jsdom puts one there so that `<p id="x">` defines `window.x`. We give up those names and take the proxy out.
 */
function throwOnUndeclaredNames(window: DOMWindow): void {
  Object.setPrototypeOf(window.Window.prototype, window.EventTarget.prototype);
}

/** Classes of the Web that jsdom lacks and Node has. Node loads some only on first use, so we do not read them early. */
function lendFromNode(window: DOMWindow): void {
  for (const name of ['ReadableStream', 'WritableStream', 'TransformStream', 'Request', 'Response']) {
    Object.defineProperty(window, name, {
      get: () => Reflect.get(globalThis, name),
      set(value) {
        Object.defineProperty(window, name, {value, writable: true});
      },
      configurable: true,
    });
  }
}

/** Node would end the process for a page's unhandled rejection, where a browser sends the page an event. */
function reportRejection(reason: unknown, promise: Promise<unknown>): void {
  for (let link = Object.getPrototypeOf(promise); link; link = Object.getPrototypeOf(link)) {
    const window = windowsByPromisePrototype.get(link);
    if (!window) continue;
    const isOpen = window.document !== undefined;
    if (isOpen) window.dispatchEvent(Object.assign(new window.Event('unhandledrejection'), {reason, promise}));
    return;
  }
  if (process.listenerCount('unhandledRejection') === 1) throw reason;
}
