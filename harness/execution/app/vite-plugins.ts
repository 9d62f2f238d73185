import picomatch from 'picomatch';
import {InputError, messageOf} from '../../case/errors.js';
import {type HookFilter, loadViteConfig, type Plugin, type ViteConfig} from './vite-config.js';

type HookName = Exclude<keyof Plugin, 'name'>;
type Resolve = (specifier: string, importer: string) => string | undefined;

/**
 * Runs the hooks by which an app's Vite plugins find, load and change modules. Vite's own container would also run its
 * built-in plugins, which rewrite imports to addresses of its server.
 */
export class VitePlugins {
  private readonly context: object;

  private constructor(
    private readonly config: ViteConfig,
    resolve: Resolve,
  ) {
    const ignore = (): void => {};
    this.context = {
      meta: {rollupVersion: '4.0.0', watchMode: false},
      environment: {name: 'client', mode: 'dev', config: {...config.resolved, consumer: 'client'}},
      async resolve(specifier: string, importer = `${config.resolved.root}/index.html`) {
        const id = resolve(specifier, importer);
        return id === undefined ? null : {id};
      },
      error(problem: unknown): never {
        throw new Error(messageOf(problem));
      },
      warn: ignore,
      info: ignore,
      debug: ignore,
      addWatchFile: ignore,
      emitFile: ignore,
      getModuleInfo: ignore,
    };
  }

  /** `resolve` is what finds an import when no plugin does. */
  static async open(configFile: string, resolve: Resolve): Promise<VitePlugins> {
    const plugins = new VitePlugins(await loadViteConfig(configFile), resolve);
    for (const plugin of plugins.config.plugins) await plugins.call(plugin, 'buildStart', configFile, [{}]);
    return plugins;
  }

  async resolveId(specifier: string, importer: string): Promise<string | undefined> {
    for (const plugin of this.config.plugins) {
      const id = textOf(await this.call(plugin, 'resolveId', specifier, [specifier, importer, {attributes: {}}]), 'id');
      if (id !== undefined) return id;
    }
    return undefined;
  }

  async load(id: string): Promise<string | undefined> {
    for (const plugin of this.config.plugins) {
      const code = textOf(await this.call(plugin, 'load', id, [id, {}]), 'code');
      if (code !== undefined) return code;
    }
    return undefined;
  }

  async transform(source: string, id: string): Promise<string> {
    let code = source;
    for (const plugin of this.config.plugins) {
      code = textOf(await this.call(plugin, 'transform', id, [code, id, {}]), 'code') ?? code;
    }
    return code;
  }

  private async call(plugin: Plugin, name: HookName, id: string, args: unknown[]): Promise<unknown> {
    const hook = plugin[name];
    if (!hook) return undefined;
    const filter: HookFilter = (typeof hook === 'function' ? undefined : hook.filter) ?? {};
    const code = String(args[0]);
    if (!passes(filter.id, id, glob => picomatch.isMatch(id, [glob, `**/${glob}`], {dot: true}))) return undefined;
    if (!passes(filter.code, code, text => code.includes(text))) return undefined;
    try {
      return await (typeof hook === 'function' ? hook : hook.handler).apply(this.context, args);
    } catch (error) {
      throw new InputError(`${id} does not build: the Vite plugin ${plugin.name} failed: ${messageOf(error)}`);
    }
  }
}

/** A hook gives text, or an object with it under `key`. */
function textOf(result: unknown, key: string): string | undefined {
  const text: unknown = typeof result === 'object' && result !== null ? Reflect.get(result, key) : result;
  return typeof text === 'string' ? text : undefined;
}

/** A filter is a pattern, a list of them, or `{include, exclude}`. */
function passes(filter: unknown, subject: string, matchesText: (pattern: string) => boolean): boolean {
  const isPair = typeof filter === 'object' && filter !== null && !Array.isArray(filter) && !(filter instanceof RegExp);
  const {include, exclude} = (isPair ? filter : {include: filter}) as Record<string, unknown>;
  const matches = (patterns: unknown): boolean =>
    [patterns ?? []].flat().some(one => (one instanceof RegExp ? subject.search(one) >= 0 : matchesText(String(one))));
  return !matches(exclude) && ([include ?? []].flat().length === 0 || matches(include));
}
