import {existsSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import path from 'node:path';
import {forgetResolutions, type Resolved, resolveImport, resolverWithPathsOf, TURNED_OFF} from '../modules/resolve.js';
import {standInFor} from './stand-ins.js';
import type {Alias, App} from './types.js';

const PATH_CONFIGS = ['jsconfig.json', 'tsconfig.json', 'tsconfig.app.json'];

/** A module that has no file: `code` is its CommonJS. */
export interface Inline {
  code: string;
}

/** A string says why there is none. */
export type Resolution = Resolved | Inline | string;

/** Finds an app's imports as its bundler does. */
export class AppResolver {
  private readonly known = new Map<string, Resolution>();
  private readonly byPaths: ((specifier: string) => Resolved | undefined)[];

  /** `given` are the user's `--alias` flags, which win over all else. */
  constructor(
    readonly app: App,
    private readonly given: Record<string, string> = {},
  ) {
    const configs = PATH_CONFIGS.map(name => path.join(app.root, name));
    this.byPaths = configs.filter(file => existsSync(file)).map(resolverWithPathsOf);
  }

  resolve(specifier: string, importer: string): Resolution {
    const key = `${path.dirname(importer)}\n${specifier}`;
    if (!this.known.has(key)) this.known.set(key, this.find(specifier, importer));
    return this.known.get(key) as Resolution;
  }

  /** The user's own script that an import names, if it names one. */
  ownScript(specifier: string, importer: string): string | undefined {
    const found = this.resolve(specifier, importer);
    const isOwn = typeof found === 'object' && 'file' in found && !found.isDependency && found.query === '';
    return isOwn && /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(found.file) ? found.file : undefined;
  }

  aliased(specifier: string): string {
    return this.app.aliases.map(alias => applied(alias, specifier)).find(Boolean) ?? specifier;
  }

  private find(specifier: string, importer: string): Resolution {
    const isGiven = Object.keys(this.given).some(name => specifier === name || specifier.startsWith(`${name}/`));
    const standIn = isGiven ? undefined : standInFor(specifier);
    if (standIn) return 'code' in standIn ? standIn : {file: standIn.file, query: '', isDependency: true};
    const request = isGiven ? specifier : this.aliased(specifier);
    const attempt = (from: string): Resolved | string => resolveImport(request, from, this.given);
    let found = attempt(importer);
    if (typeof found === 'string' && !request.startsWith('.')) {
      found = this.byPaths.map(resolve => resolve(request)).find(Boolean) ?? found;
    }
    if (typeof found === 'string') {
      forgetResolutions();
      found = attempt(importer);
    }
    // A saved case may lie outside the app, and still names the app's packages.
    if (typeof found === 'string' && !request.startsWith('.')) found = attempt(path.join(this.app.root, 'index.js'));
    // As in Vite, a module of Node is empty. So is one that a package's `browser` field turns off.
    const isEmpty = typeof found === 'string' && (isBuiltin(request) || found === TURNED_OFF);
    return isEmpty ? {code: ''} : found;
  }
}

function applied({find, isPattern, replacement}: Alias, specifier: string): string | undefined {
  const pattern = isPattern ? new RegExp(find) : find;
  const matches =
    typeof pattern === 'string' ? `${specifier}/`.startsWith(find.replace(/\/?$/, '/')) : pattern.test(specifier);
  return matches ? specifier.replace(pattern, replacement) : undefined;
}
