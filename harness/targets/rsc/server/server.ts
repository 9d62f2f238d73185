import {type AsyncHook, AsyncResource, createHook, executionAsyncId, type HookCallbacks} from 'node:async_hooks';
import {setMaxListeners} from 'node:events';
import type {Build} from '../../../case/types.js';
import {IdleCache} from '../../../execution/idle-cache.js';
import {reactScripts} from '../../../execution/library.js';
import type {ReactSubject} from '../../../subjects/types.js';
import {claimRejections, Realm} from '../../ssr/server/realm.js';
import type * as ServerPage from './server.page.js';

/** Node's streams and blobs give Node's own typed arrays, which Flight tells apart with `instanceof`. */
const GLOBALS =
  `File ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float32Array Float64Array BigInt64Array BigUint64Array`.split(/\s+/);

/** Those that the Flight server which is loading or running has made. */
let hooks: AsyncHook[] = [];

const idleRealms = new IdleCache<Realm<typeof ServerPage>>();

function newRealm(): Realm<typeof ServerPage> {
  const trackedHook = (callbacks: HookCallbacks): AsyncHook => {
    const hook = createHook(callbacks);
    hooks.push(hook);
    return hook;
  };
  // Or Node warns each time that Flight gets to a rejected promise of the case a task later.
  if (process.listenerCount('rejectionHandled') === 0) process.on('rejectionHandled', () => {});
  // Or it warns of a leak when a render has more than ten streams, each of which listens for an abort.
  setMaxListeners(0);
  return new Realm({
    bundle: 'harness/targets/rsc/server/server.page.js',
    globals: GLOBALS,
    asyncHooks: {AsyncResource, executionAsyncId, createHook: trackedHook},
  });
}

/** The realm of one case in one build. Close it, so that the next case can have it. */
export class ServerRealm {
  private readonly key: string;
  private readonly realm: Realm<typeof ServerPage>;

  constructor(
    private readonly react: ReactSubject,
    private readonly build: Build,
  ) {
    this.key = JSON.stringify([react, build]);
    const idle = idleRealms.take(this.key);
    this.realm = idle?.exports.begin() ? idle : newRealm();
    if (this.realm !== idle) this.realm.exports.begin();
  }

  /**
   * Runs `work` with these modules of React at hand. The development Flight server for Node watches every promise of the
   * process, so its hooks are on only during its own work. It keeps them in `ownHooks` in between.
   */
  async run<T>(
    modules: string[],
    work: (page: typeof ServerPage) => T,
    ownHooks: AsyncHook[] = [],
  ): Promise<Awaited<T>> {
    const page = this.realm.exports;
    this.realm.load(reactScripts(this.react, this.build, modules));
    claimRejections(page.hearUncaught);
    for (const hook of (hooks = ownHooks)) hook.enable();
    try {
      return await work(page);
    } finally {
      for (const hook of ownHooks) hook.disable();
      this.realm.close();
      claimRejections(undefined);
    }
  }

  close(): Promise<void> {
    return idleRealms.put(this.key, this.realm);
  }
}
