import type {Build} from '../../case/types.js';
import type {ModuleGraph} from '../modules/graph.js';

type Module = {exports: unknown};
type Require = (specifier: string) => unknown;
type Factory = (module: Module, exports: unknown, require: Require, process: object) => void;

/** What the scripts of `reactScripts` define. */
type Library = Record<string, {imports: Record<string, string>; factory: Factory}>;

/** Code of this size is a dependency that comes back with every case, so its compiled form is kept. */
const KEPT_CODE_LENGTH = 20_000;
const MAX_KEPT_FACTORIES = 200;
const keptFactories = new Map<string, Factory>();

/** One copy of React, loaded on demand, and any number of fresh copies of a case's modules on top of it. */
export class Registry {
  /** Whether any module called `process.exit` or the like. */
  exited = false;
  private readonly loaded = new Map<string, Module>();

  constructor(private readonly build: Build) {}

  require<T>(id: string): T {
    return this.instantiate(this.loaded, id, () => {
      const definition = (globalThis as {lockstepLibrary?: Library}).lockstepLibrary?.[id];
      if (!definition) throw new Error(`Cannot find module '${id}'`);
      return [definition.factory, specifier => this.require(definition.imports[specifier] ?? specifier)];
    }) as T;
  }

  /** Gives a `require` for the graph's ids. `overrides` stand in for modules of React, by specifier. */
  loadGraph(graph: ModuleGraph, overrides: Record<string, unknown> = {}): <T>(id: string) => T {
    const loaded = new Map<string, Module>();
    const require = (id: string): unknown => {
      const definition = graph.modules[id];
      if (!definition) return overrides[id] ?? this.require(id);
      return this.instantiate(loaded, id, () => [
        factoryOf(definition.code),
        specifier => require(definition.imports[specifier] ?? specifier),
      ]);
    };
    return require as <T>(id: string) => T;
  }

  private instantiate(loaded: Map<string, Module>, id: string, define: () => [Factory, Require]): unknown {
    const known = loaded.get(id);
    if (known) return known.exports;
    const [factory, require] = define();
    const module = {exports: {}};
    loaded.set(id, module);
    try {
      factory.call(module.exports, module, module.exports, require, this.newProcess());
    } catch (error) {
      loaded.delete(id);
      throw error;
    }
    return module.exports;
  }

  private newProcess(): object {
    const exit = (): never => {
      this.exited = true;
      throw new Error('The process has exited');
    };
    const nextTick = (callback: (...args: unknown[]) => void, ...args: unknown[]): void =>
      queueMicrotask(() => callback(...args));
    return {env: {NODE_ENV: this.build}, browser: true, nextTick, exit, abort: exit, kill: exit};
  }
}

function factoryOf(code: string): Factory {
  const kept = keptFactories.get(code);
  if (kept) return kept;
  // The inner function lets a module declare its own `process` or `exports`.
  const body = `(function () {${code}\n}).call(this)`;
  const factory = new Function('module', 'exports', 'require', 'process', body) as Factory;
  if (keptFactories.size >= MAX_KEPT_FACTORIES) keptFactories.clear();
  if (code.length >= KEPT_CODE_LENGTH) keptFactories.set(code, factory);
  return factory;
}
