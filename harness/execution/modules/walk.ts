import {readFileSync} from 'node:fs';
import {fileError, InputError} from '../../case/errors.js';
import type {Build} from '../../case/types.js';
import {assetModule} from './assets.js';
import {convert, isCommonJs} from './convert.js';
import {Dependencies} from './dependencies.js';
import {isExternal} from './externals.js';
import {LruCache} from './lru-cache.js';
import {forgetResolutions, type Resolved, resolveImport} from './resolve.js';
import type {ConvertedModule, GraphModule, GraphRequest, ModuleGraph, ModuleRequest, Transform} from './types.js';

const CACHED_CONVERSIONS = 5000;
const conversions = new LruCache<Promise<ConvertedModule>>(CACHED_CONVERSIONS);

/** Follows the imports of a case that needs more than React. */
export class Walk {
  private readonly modules: Record<string, GraphModule> = {};
  private readonly dependencies = new Dependencies();

  constructor(
    private readonly request: GraphRequest,
    private readonly transform: Transform,
    private readonly build: Build,
  ) {}

  async from(entry: ConvertedModule): Promise<ModuleGraph> {
    const {testCase, wrapper} = this.request;
    await this.link(testCase.path, entry);
    const wrapperId = wrapper === undefined ? undefined : await this.follow({specifier: wrapper}, testCase.path);
    const modules = {...this.modules, ...(await this.dependencies.modules(this.build))};
    return {entry: testCase.path, ...(wrapperId === undefined ? {} : {wrapper: wrapperId}), modules};
  }

  private async link(file: string, {code, requests}: ConvertedModule): Promise<void> {
    const imports: Record<string, string> = {};
    this.modules[file] = {code, imports};
    for (const request of requests) {
      if (!isExternal(request.specifier)) imports[request.specifier] = await this.follow(request, file);
    }
  }

  private async follow({specifier, names, lazy}: ModuleRequest, importer: string): Promise<string> {
    const resolved = this.resolve(specifier, importer);
    if (typeof resolved === 'string') {
      const message = `${importer}: cannot import '${specifier}': ${resolved}`;
      if (!lazy) throw new InputError(message);
      return this.add(message, `throw new Error(${JSON.stringify(message)});`);
    }
    const {file, query, isDependency} = resolved;
    const asset = assetModule(file, query);
    if (asset !== undefined) return this.add(`${file}?${query}`, asset);
    if (isDependency) return this.dependencies.add(file, names);
    if (!(file in this.modules)) await this.link(file, await this.convertOwn(file));
    return file;
  }

  private resolve(specifier: string, importer: string): Resolved | string {
    const aliases = this.request.aliases ?? {};
    const resolved = resolveImport(specifier, importer, aliases);
    if (typeof resolved !== 'string') return resolved;
    forgetResolutions();
    return resolveImport(specifier, importer, aliases);
  }

  private add(id: string, code: string): string {
    this.modules[id] = {code, imports: {}};
    return id;
  }

  private async convertOwn(file: string): Promise<ConvertedModule> {
    const source = this.request.overrides?.[file] ?? readSource(file);
    const lowered = /\.c?js$/.test(file) && isCommonJs(source) ? source : await this.transform(source, file);
    return conversions.get(this.build + lowered, () => convert(lowered, file, this.build));
  }
}

function readSource(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw fileError(file, 'read', error);
  }
}
