import path from 'node:path';
import {InputError} from '../../case/errors.js';
import {Dependencies} from '../modules/dependencies.js';
import {isExternal} from '../modules/externals.js';
import {LruCache} from '../modules/lru-cache.js';
import type {GraphModule, GraphRequest, ModuleGraph, ModuleRequest} from '../modules/types.js';
import type {Script} from '../script.js';
import {bundleWith} from './packages.js';
import {type AppModule, AppSources} from './sources.js';
import type {App} from './types.js';

const CACHED_APPS = 4;
const PACKAGES_ID = 'packages';

const sourcesByApp = new LruCache<AppSources>(CACHED_APPS);

export interface AppGraph extends ModuleGraph {
  /** The modules with top-level `await`, each after those that it imports. They must finish before the entry loads. */
  awaited: string[];
  /** To evaluate in the page first. */
  packages?: Script;
}

/** Gathers a case and what it imports, as the app's bundler would. */
export function loadAppGraph(request: GraphRequest, app: App): Promise<AppGraph> {
  const {aliases, build = 'development'} = request;
  const sources = sourcesByApp.get(
    JSON.stringify([app.root, aliases, build]),
    () => new AppSources(app, aliases, build),
  );
  return new AppWalk(request, app, sources).graph();
}

class AppWalk {
  private readonly modules: Record<string, GraphModule> = {};
  private readonly dependencies = new Dependencies();
  private readonly awaited: string[] = [];

  constructor(
    private readonly request: GraphRequest,
    private readonly app: App,
    private readonly sources: AppSources,
  ) {}

  async graph(): Promise<AppGraph> {
    const {testCase, wrapper, build = 'development'} = this.request;
    const {modules, awaited} = this;
    await this.link(
      testCase.path,
      testCase.path,
      await this.sources.script(testCase.path, this.request, testCase.source),
    );
    const wrapperId = wrapper === undefined ? undefined : await this.follow({specifier: wrapper}, testCase.path);
    const graph = {entry: testCase.path, wrapper: wrapperId, modules, awaited};
    const uses = this.dependencies.uses();
    if (uses.length === 0) return graph;
    const packages = await bundleWith(uses, this.app, build);
    Object.assign(modules, this.dependencies.entriesInto(PACKAGES_ID, packages.uses), {[PACKAGES_ID]: packages.module});
    return {...graph, packages: packages.script};
  }

  private async link(id: string, file: string, {code, requests, awaits}: AppModule): Promise<void> {
    const imports: Record<string, string> = {};
    this.modules[id] = {code, imports};
    for (const request of requests) {
      const {specifier} = request;
      if (!isExternal(specifier)) imports[specifier] = await this.follow(request, this.importerFor(specifier, file));
    }
    if (awaits) this.awaited.push(id);
  }

  private importerFor(specifier: string, file: string): string {
    const inApp = path.join(this.app.root, 'index.js');
    // A plugin's own module has no folder.
    if (!path.isAbsolute(file)) return inApp;
    // A case or a wrapper may lie outside the app, beside another copy of a package. Its providers must be the app's.
    const isOurs = file === this.request.testCase.path || file === this.request.wrapper;
    const isOutside = !file.startsWith(this.app.root + path.sep);
    const isInApp = (): boolean => typeof this.sources.resolver.resolve(specifier, inApp) !== 'string';
    return isOurs && isOutside && !specifier.startsWith('.') && isInApp() ? inApp : file;
  }

  private async follow({specifier, names, lazy}: ModuleRequest, importer: string): Promise<string> {
    const resolved = await this.sources.resolve(specifier, importer);
    if (typeof resolved === 'string') {
      const message = `${importer}: cannot import '${specifier}': ${resolved}`;
      if (!lazy) throw new InputError(message);
      return this.add(message, `throw new Error(${JSON.stringify(message)});`);
    }
    if ('code' in resolved) return this.add(`stand-in:${specifier}`, resolved.code);
    const {file, query, isDependency} = resolved;
    const id = query ? `${file}?${query}` : file;
    if (id in this.modules) return id;
    const other = await this.sources.other(resolved);
    if (!other && isDependency) return this.dependencies.add(file, names);
    await this.link(id, file, other ?? (await this.sources.script(file, this.request)));
    return id;
  }

  private add(id: string, code: string): string {
    this.modules[id] = {code, imports: {}};
    return id;
  }
}
