import {readText} from '../../case/read.js';
import {InputError} from '../../case/errors.js';
import type {Build} from '../../case/types.js';
import {assetModule} from '../modules/assets.js';
import {convert, isCommonJs} from '../modules/convert.js';
import {runEsbuild} from '../modules/esbuild.js';
import {LruCache} from '../modules/lru-cache.js';
import type {Resolved} from '../modules/resolve.js';
import type {ConvertedModule, GraphRequest} from '../modules/types.js';
import {lowerLegacyDecorators} from './decorators.js';
import {defineOf} from './define.js';
import {expandGlobs} from './import-glob.js';
import {AppResolver, type Resolution} from './resolve.js';
import {serverActionsModule} from './server-actions.js';
import {convertAwaiting} from './top-level-await.js';
import type {App} from './types.js';
import type {VitePlugins} from './vite-plugins.js';

const CACHED_CONVERSIONS = 5000;
const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const NEVER_FOR_PLUGINS = /\.(?:css|scss|sass|less|styl|pcss|json)$/i;
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i;

export interface AppModule extends ConvertedModule {
  awaits?: boolean;
}

/** Turns an app's files into CommonJS as its bundler would see them. A process keeps one for each app. */
export class AppSources {
  readonly resolver: AppResolver;
  private readonly conversions = new LruCache<Promise<AppModule>>(CACHED_CONVERSIONS);
  private readonly resolutions = new Map<string, Promise<Resolution>>();
  private readonly texts = new Map<string, string>();
  private readonly others = new Map<string, Promise<AppModule | undefined>>();
  private plugins: Promise<VitePlugins> | undefined;

  constructor(
    private readonly app: App,
    aliases: Record<string, string> | undefined,
    private readonly build: Build,
  ) {
    this.resolver = new AppResolver(app, aliases);
  }

  /** Plugins are asked only for what is not found without them, such as `virtual:` modules. */
  resolve(specifier: string, importer: string): Resolution | Promise<Resolution> {
    const found = this.resolver.resolve(specifier, importer);
    if (typeof found !== 'string' || this.app.pluginsFrom === undefined) return found;
    return remembered(this.resolutions, `${importer}\n${specifier}`, async () => {
      const id = await (await this.openPlugins())?.resolveId(this.resolver.aliased(specifier), importer);
      const [file, query = ''] = id?.split('?') ?? [];
      return file === undefined ? found : {file, query, isDependency: false};
    });
  }

  /** The module for what is not to be compiled: an asset, a plugin's own module, or server actions. */
  other(resolved: Resolved): Promise<AppModule | undefined> {
    return remembered(this.others, `${resolved.file}?${resolved.query}`, () => this.makeOther(resolved));
  }

  /** One of the app's scripts, or a case, whose `source` is given. */
  async script(file: string, {transform, overrides}: GraphRequest, source?: string): Promise<AppModule> {
    const text = source ?? overrides?.[file] ?? this.read(file);
    const isPlain = !transform || (/\.c?js$/.test(file) && isCommonJs(text));
    const lowered = isPlain ? text : await transform(text, file);
    return this.conversions.get(file + lowered, async () => {
      const plugins = source === undefined ? await this.openPlugins() : undefined;
      return this.convert((await plugins?.transform(lowered, file)) ?? lowered, file);
    });
  }

  private async makeOther({file, query, isDependency}: Resolved): Promise<AppModule | undefined> {
    const isScript = SCRIPT.test(file) && query === '' && !file.startsWith('\0');
    const fromPlugins =
      isDependency || NEVER_FOR_PLUGINS.test(file) ? undefined : await this.fromPlugins(file, query, isScript);
    if (fromPlugins) return fromPlugins;
    if (isScript && isDependency) return undefined;
    const isComponent = this.app.hasSvgComponents && file.endsWith('.svg') && query === '';
    if (isComponent) return {code: assetModule(file, 'react') ?? '', requests: []};
    const code = isScript ? serverActionsModule(this.read(file), file) : assetModule(file, query);
    if (code === undefined) return undefined;
    // Next.js gives an image with its size.
    const sized = 'exports.default = {src: exports.default, width: 100, height: 100};';
    return {code: this.app.isNext && IMAGE.test(file) && query === '' ? code + sized : code, requests: []};
  }

  private async fromPlugins(file: string, query: string, isScript: boolean): Promise<AppModule | undefined> {
    const plugins = await this.openPlugins();
    const id = query ? `${file}?${query}` : file;
    const loaded = await plugins?.load(id);
    if (!plugins || (loaded === undefined && (isScript || query !== ''))) return undefined;
    const code = await plugins.transform(loaded ?? this.read(file), id);
    if (loaded === undefined && code === this.read(file)) return undefined;
    return this.convert(await runEsbuild(code, file, {loader: 'tsx'}), file);
  }

  private async convert(lowered: string, file: string): Promise<AppModule> {
    const plain = this.app.hasLegacyDecorators ? await lowerLegacyDecorators(lowered, file) : lowered;
    const code = expandGlobs(plain, file, this.resolver);
    const plainly = (text: string): Promise<ConvertedModule> =>
      convert(text, file, this.build, defineOf(this.app, this.build));
    try {
      return await plainly(code);
    } catch (error) {
      if (!(error instanceof InputError && error.message.includes('Top-level await'))) throw error;
      return {...(await convertAwaiting(code, plainly)), awaits: true};
    }
  }

  private read(file: string): string {
    return remembered(this.texts, file, () => readText(file));
  }

  private async openPlugins(): Promise<VitePlugins | undefined> {
    const {pluginsFrom} = this.app;
    if (pluginsFrom === undefined) return undefined;
    const {VitePlugins} = await import('./vite-plugins.js');
    return (this.plugins ??= VitePlugins.open(pluginsFrom, (specifier, importer) => {
      const found = this.resolver.resolve(specifier, importer);
      return typeof found === 'object' && 'file' in found ? found.file : undefined;
    }));
  }
}

function remembered<Value>(values: Map<string, Value>, key: string, make: () => Value): Value {
  if (!values.has(key)) values.set(key, make());
  return values.get(key) as Value;
}
