// What webpack would give Flight: manifests, and the globals that load modules.
import {override} from '../../../execution/in-page/globals.js';
import type {Mode} from '../plan.js';

/** Long enough for the server to write it once and refer to it from every module. */
const SHARED_CHUNK = ['shared', 'static/chunks/shared-by-all-modules.js'];

type Modes = readonly Mode[];

export function exportNameOf(name: string, modes: Modes): string {
  return modes.includes('bundle named') || modes.includes('bundle proxy') ? name : 'default';
}

function entryOf(id: string, name: string, modes: Modes): object {
  const own = modes.includes('hold modules') ? [name, `${name}.js`] : [];
  const chunks = modes.includes('bundle shared') ? [...SHARED_CHUNK, ...own] : own;
  return {id, chunks, name: '*', ...(modes.includes('bundle async') && {async: true})};
}

/** For the Flight server: where the browser finds each function. */
export function manifestOf(names: readonly string[], modes: Modes): object {
  return Object.fromEntries(
    names.map(name => {
      const entry = entryOf(name, name, modes);
      return modes.includes('bundle named') ? [`${name}#${name}`, {...entry, name}] : [name, entry];
    }),
  );
}

/** For a Flight client on the server. With `bundle mapped`, its modules have other ids than the browser's. */
export function consumerManifestOf(names: readonly string[], modes: Modes): object {
  if (!modes.includes('bundle mapped')) return {moduleMap: null, serverModuleMap: null, moduleLoading: null};
  const mapped = (name: string): object => {
    const entry = entryOf(`ssr/${name}`, name, modes);
    return modes.includes('bundle named') ? {[name]: {...entry, name}} : {'*': entry};
  };
  const moduleMap = Object.fromEntries(names.map(name => [name, mapped(name)]));
  return {moduleMap, serverModuleMap: null, moduleLoading: {prefix: '/'}};
}

/** The modules of one bundle, which arrive when they are told to. */
export class Modules {
  private readonly released = new Set<string>();
  private readonly loaded = new Set<string>();
  private readonly waiting = new Map<string, (() => void)[]>();
  private readonly promises = new Map<string, Promise<object>>();

  constructor(
    private readonly functions: ReadonlyMap<string, unknown>,
    private readonly modes: Modes,
    private readonly idPrefix = '',
  ) {}

  /** Flight looks these up each time, so they must be this bundle's whenever its side runs. */
  install(): void {
    const filenameOf = (id: string): string => `${id}.js`;
    override(globalThis, {
      __webpack_require__: Object.assign((id: string) => this.require(id), {u: filenameOf}),
      __webpack_chunk_load__: (id: string) => this.loadChunk(id),
      __webpack_get_script_filename__: filenameOf,
    });
  }

  release(names: readonly string[]): void {
    for (const name of names) {
      this.released.add(name);
      for (const arrive of this.waiting.get(name)?.splice(0) ?? []) arrive();
    }
  }

  private loadChunk(id: string): Promise<void> {
    return new Promise(resolve => {
      const arrive = (): void => void queueMicrotask(() => resolve(void this.loaded.add(id)));
      if (id === SHARED_CHUNK[0] || this.released.has(id)) arrive();
      else this.waiting.set(id, [...(this.waiting.get(id) ?? []), arrive]);
    });
  }

  private require(id: string): unknown {
    const name = id.slice(this.idPrefix.length);
    if (!id.startsWith(this.idPrefix) || !this.functions.has(name))
      throw new Error('Flight asks for an unknown module');
    const {chunks} = entryOf(id, name, this.modes) as {chunks: string[]};
    if (chunks.some((chunk, index) => index % 2 === 0 && !this.loaded.has(chunk))) {
      throw new Error('Flight asks for a module whose chunks have not loaded');
    }
    const exports = {__esModule: true, [exportNameOf(name, this.modes)]: this.functions.get(name)};
    if (!this.modes.includes('bundle async')) return exports;
    if (!this.promises.has(id)) this.promises.set(id, new Promise(resolve => setTimeout(resolve, 0, exports)));
    return this.promises.get(id);
  }
}
