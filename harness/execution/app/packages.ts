import {readFileSync, writeFileSync} from 'node:fs';
import type {Plugin} from 'esbuild';
import {messageOf} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import type {Build} from '../../case/types.js';
import {bundle, type Use} from '../modules/dependencies.js';
import {isExternal} from '../modules/externals.js';
import {LruCache} from '../modules/lru-cache.js';
import type {GraphModule} from '../modules/types.js';
import type {Script} from '../script.js';
import {defineOf} from './define.js';
import {standInFor} from './stand-ins.js';
import type {App} from './types.js';

const CACHED_BUNDLES = 8;
const REACT_REQUIRE = /require\("(?:react|react-dom|scheduler)(?:\/[\w.-]+)?"\)/g;

/** An app's installed packages as one script. A page parses it once, and each run evaluates only what it imports. */
export interface PackageBundle {
  uses: Use[];
  script: Script;
  /** The graph's module that evaluates it. */
  module: GraphModule;
}

const made = new LruCache<Promise<PackageBundle>>(CACHED_BUNDLES);
const shared = new Map<string, PackageBundle>();

/** A bundle that holds these uses: the shared one if that does. */
export function bundleWith(uses: Use[], app: App, build: Build): PackageBundle | Promise<PackageBundle> {
  const ready = build === 'development' && app.sharedBundle !== undefined ? readShared(app.sharedBundle) : undefined;
  if (ready && uses.every(use => holds(ready, use))) return ready;
  return made.get(JSON.stringify([app.root, build, uses]), async () => packaged(uses, await codeOf(uses, app, build)));
}

export async function writeSharedBundle(uses: Use[], app: App, file: string): Promise<void> {
  writeFileSync(file, JSON.stringify({uses, code: await codeOf(uses, app, 'development')}), {mode: 0o600});
}

function readShared(file: string): PackageBundle {
  if (!shared.has(file)) {
    const {uses, code} = JSON.parse(readFileSync(file, 'utf8')) as {uses: Use[]; code: string};
    shared.set(file, packaged(uses, code));
  }
  return shared.get(file) as PackageBundle;
}

function holds({uses}: PackageBundle, [file, names]: Use): boolean {
  const held = uses.find(([other]) => other === file)?.[1];
  return held === null || (held !== undefined && names !== null && names.every(name => held.includes(name)));
}

function packaged(uses: Use[], code: string): PackageBundle {
  const name = `packages-${hashOf(code)}`;
  const factory = `function (module, exports, require, process) {(function () {${code}\n}).call(this)}`;
  // A page is given the modules of React that the graph's code names.
  const needed = [...new Set(code.match(REACT_REQUIRE))].join(' ');
  return {
    uses,
    script: {name, text: `(globalThis.lockstepLibrary ??= {})["${name}"] = {imports: {}, factory: ${factory}};`},
    module: {
      code: `/* ${needed} */lockstepLibrary["${name}"].factory(module, exports, require, process);`,
      imports: {},
    },
  };
}

/** A package may import what is not installed, in code that never runs. Bundlers let that pass, and so does a second try. */
async function codeOf(uses: Use[], app: App, build: Build): Promise<string> {
  const define = defineOf(app, build);
  const plugins = [standIns, ...(app.isNext ? [polyfillsOfNext(app.root)] : [])];
  try {
    return await bundle(uses, define, plugins);
  } catch (error) {
    if (!/Could not resolve|No loader is configured/.test(messageOf(error))) throw error;
    return bundle(uses, define, [...plugins, emptyIfMissing]);
  }
}

/** Asking about every import is slow, so this is not used at first. */
const emptyIfMissing: Plugin = {
  name: 'empty if missing',
  setup(build): void {
    build.onResolve({filter: /^/, namespace: 'file'}, async ({path, kind, resolveDir, pluginData}) => {
      if (pluginData || isExternal(path)) return undefined;
      const found = await build.resolve(path, {kind, resolveDir, pluginData: true});
      const isUsable = found.errors.length === 0 && !/\.(?:node|wasm|html)$/.test(found.path);
      return isUsable ? undefined : {path, namespace: 'empty'};
    });
  },
};

/** Next.js gives packages its own copies of these modules of Node. */
function polyfillsOfNext(root: string): Plugin {
  return {
    name: 'polyfills of Next.js',
    setup(build): void {
      build.onResolve(
        {filter: /^(?:assert|buffer|events|util|string_decoder|path|stream|querystring)$/},
        async ({path, kind}) => {
          const name =
            {path: 'path-browserify', stream: 'stream-browserify', querystring: 'querystring-es3'}[path] ?? path;
          const found = await build.resolve(`next/dist/compiled/${name}`, {kind, resolveDir: root});
          return found.errors.length === 0 ? {path: found.path} : undefined;
        },
      );
    },
  };
}

/** Packages get the stand-ins that the app gets: an adapter for Next.js must see the same router. */
const standIns: Plugin = {
  name: 'stand-ins',
  setup(build): void {
    build.onResolve({filter: /^(?:@?next\/|@sentry\/|(?:server|client)-only$)/}, ({path}) => {
      const standIn = standInFor(path);
      return standIn && ('file' in standIn ? {path: standIn.file} : {path, namespace: 'inline', pluginData: standIn});
    });
    build.onLoad({filter: /^/, namespace: 'inline'}, ({pluginData}) => ({contents: pluginData.code}));
  },
};
