import {AsyncLocalStorage} from 'node:async_hooks';
import crypto from 'node:crypto';
import path from 'node:path';
import stream from 'node:stream';
import util from 'node:util';
import vm from 'node:vm';
import type {Host} from '../../../execution/in-page/host.js';
import {bundleScript, type Script} from '../../../execution/script.js';
import type * as ServerPage from './server.page.js';

const NODE_GLOBALS = `AbortController AbortSignal Blob Buffer Event EventTarget FormData Headers MessageEvent
  ReadableStream TextDecoder TextEncoder URL URLSearchParams atob btoa structuredClone`.split(/\s+/);

const host: Host = {
  nextTask: callback => void setImmediate(callback),
  cpuMilliseconds: () => process.cpuUsage().user / 1000,
};

const compiled = new WeakMap<Script, vm.Script>();

export interface RealmOptions {
  /** The page that runs in it, by its path under dist/. */
  bundle: string;
  /** More of Node's globals, and more exports of `async_hooks`. */
  globals?: string[];
  asyncHooks?: object;
}

let rejectionListener: ((reason: unknown) => void) | undefined;

/** A global scope like Node's, on our clock, in which a case can change nothing of ours. */
export class Realm<Exports = typeof ServerPage> {
  readonly exports: Exports;
  private readonly context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  private readonly scripts = new Set<Script>();
  private readonly storages = new Set<AsyncLocalStorage<unknown>>();

  constructor({bundle, globals = [], asyncHooks}: RealmOptions) {
    for (const name of [...NODE_GLOBALS, ...globals]) this.context[name] = Reflect.get(globalThis, name);
    Object.assign(this.context, {performance: {}, navigator: {}, crypto: {}, lockstepHost: host});
    const storage = this.asyncHooks();
    // An edge runtime has `AsyncLocalStorage` as a global.
    Object.assign(this.context, storage);
    this.context['lockstepLibrary'] = libraryOf({util, crypto, stream, async_hooks: {...asyncHooks, ...storage}});
    this.load([bundleScript(bundle)]);
    this.exports = this.context['pageExports'];
    if (!process.listeners('unhandledRejection').includes(onRejection)) process.on('unhandledRejection', onRejection);
  }

  load(scripts: Script[]): void {
    for (const script of scripts.filter(candidate => !this.scripts.has(candidate))) {
      // Development builds write stacks into the stream, whose bytes must not depend on the subject's folder.
      if (!compiled.has(script))
        compiled.set(script, new vm.Script(script.text, {filename: path.basename(script.name)}));
      compiled.get(script)?.runInContext(this.context);
      this.scripts.add(script);
    }
  }

  /** Node keeps every storage in use for ever, and each one slows every promise of the process. */
  close(): void {
    for (const storage of this.storages) storage.disable();
    this.storages.clear();
  }

  private asyncHooks(): object {
    const {storages} = this;
    class TrackedStorage extends AsyncLocalStorage<unknown> {
      override run<R, A extends unknown[]>(store: unknown, callback: (...args: A) => R, ...args: A): R {
        storages.add(this);
        return super.run(store, callback, ...args);
      }
    }
    return {AsyncLocalStorage: TrackedStorage};
  }
}

function libraryOf(modules: Record<string, unknown>): object {
  const definitionOf = (exports: unknown): object => ({
    imports: {},
    factory: (module: object) => Object.assign(module, {exports}),
  });
  return Object.fromEntries(Object.entries(modules).map(([name, exports]) => [name, definitionOf(exports)]));
}

/** Node's streams make their promises outside the realm. While a listener is set, it hears of every unhandled rejection. */
export function claimRejections(listener: ((reason: unknown) => void) | undefined): void {
  rejectionListener = listener;
}

/** A page may derive a promise from a rejection and never use it. A rejection of our own still ends the process. */
function onRejection(reason: unknown, promise: Promise<unknown>): void {
  if (rejectionListener) rejectionListener(reason);
  else if (promise instanceof Promise) throw reason;
}
