import {isBuiltin} from 'node:module';
import type {Plugin} from 'esbuild';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import type {Build} from '../../case/types.js';
import {assetModule} from './assets.js';
import {asInputError, environmentOf} from './esbuild.js';
import {LruCache} from './lru-cache.js';
import type {GraphModule} from './types.js';

const BUNDLE_ID = 'dependencies';
const CACHED_BUNDLES = 8;
const bundles = new LruCache<Promise<string>>(CACHED_BUNDLES);

/** A dependency's entry file and the exports in use; null for all of them. */
export type Use = [file: string, names: string[] | null];

/** The installed packages of one graph. They share one bundle, so each is there once, less what nothing uses. */
export class Dependencies {
  private readonly used = new Map<string, Set<string> | null>();

  /** Gives the id of the module that stands for `file`. */
  add(file: string, names: string[] | undefined): string {
    const earlier = this.used.get(file);
    this.used.set(file, names && earlier !== null ? new Set([...(earlier ?? []), ...names]) : null);
    return idOf(file);
  }

  uses(): Use[] {
    return [...this.used.keys()].sort().map((file): Use => {
      const names = this.used.get(file);
      return [file, names ? [...names].sort() : null];
    });
  }

  /** The modules that stand for the files, given the id of a bundle and the uses that it was made from. */
  entriesInto(id: string, uses: Use[]): Record<string, GraphModule> {
    const entries = uses.flatMap(([file], index): [string, GraphModule][] =>
      this.used.has(file)
        ? [[idOf(file), {code: `module.exports = require("${id}")[${index}]();`, imports: {[id]: id}}]]
        : [],
    );
    return Object.fromEntries(entries);
  }

  async modules(build: Build): Promise<Record<string, GraphModule>> {
    if (this.used.size === 0) return {};
    const uses = this.uses();
    const code = await bundles.get(JSON.stringify([build, uses]), () => bundle(uses, environmentOf(build)));
    return {...this.entriesInto(BUNDLE_ID, uses), [BUNDLE_ID]: {code, imports: {}}};
  }
}

function idOf(file: string): string {
  return `dependency:${file}`;
}

/** CommonJS that exports one function for each use, which gives that module. */
export async function bundle(uses: Use[], define: Record<string, string>, plugins: Plugin[] = []): Promise<string> {
  const esbuild = await import('esbuild');
  // Behind functions, so that each dependency runs when it is first imported, as in the app.
  const loaders = uses.map(([file, names], index) =>
    names ? `() => require("used:${index}").default` : `() => require(${JSON.stringify(file)})`,
  );
  try {
    const {outputFiles} = await esbuild.build({
      stdin: {contents: `module.exports = [${loaders.join(',')}];`, resolveDir: PACKAGE_ROOT},
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'browser',
      target: 'es2023',
      jsx: 'automatic',
      external: ['react', 'react-dom', 'scheduler'],
      define,
      supported: {'dynamic-import': false},
      legalComments: 'none',
      logLevel: 'silent',
      plugins: [usedExports(uses), ...plugins, browserStandIns],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    throw asInputError(error);
  }
}

function usedExports(uses: Use[]): Plugin {
  return {
    name: 'used exports',
    setup(build): void {
      build.onResolve({filter: /^used:\d+$/}, ({path}) => ({path: path.slice('used:'.length), namespace: 'used'}));
      build.onLoad({filter: /^/, namespace: 'used'}, ({path}) => {
        const [file, names] = uses[Number(path)] as Use;
        const getters = (names ?? []).map(name => `get ${name}() { return all.${name}; }`);
        const contents = `import * as all from ${JSON.stringify(file)}; export default {__esModule: true, ${getters.join()}};`;
        return {contents, resolveDir: PACKAGE_ROOT};
      });
    },
  };
}

const browserStandIns: Plugin = {
  name: 'browser stand-ins',
  setup(build): void {
    build.onLoad(
      {filter: /\.(?:css|scss|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|eot)$/},
      ({path}) => ({
        contents: assetModule(path, ''),
        loader: 'js',
      }),
    );
    // As Vite does: a module of Node that no installed package replaces is empty.
    build.onResolve({filter: /^(?:node:.*|[a-z_]+(?:\/promises)?)$/}, async ({path, kind, resolveDir, pluginData}) => {
      if (!isBuiltin(path) || pluginData) return undefined;
      const installed = await build.resolve(path, {kind, resolveDir, pluginData: true});
      return installed.errors.length === 0 ? undefined : {path, namespace: 'empty'};
    });
    build.onLoad({filter: /^/, namespace: 'empty'}, () => ({contents: 'module.exports = {};'}));
  },
};
