import {existsSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import path from 'node:path';
import {type NapiResolveOptions, ResolverFactory} from 'oxc-resolver';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {COMPILER_RUNTIME} from './externals.js';

export interface Resolved {
  file: string;
  /** What follows `?` in the specifier. */
  query: string;
  /** An installed package, which is not compiled. Workspace packages are the user's own. */
  isDependency: boolean;
}

const OPTIONS: NapiResolveOptions = {
  extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.json'],
  extensionAlias: {'.js': ['.js', '.ts', '.tsx', '.jsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts']},
  conditionNames: ['browser', 'module', 'import', 'default'],
  mainFields: ['browser', 'module', 'main'],
  aliasFields: ['browser'],
  nodePath: false,
};
export const TURNED_OFF = "its package's `browser` field turns it off";

const withPaths = new ResolverFactory({...OPTIONS, tsconfig: 'auto'});
// For a tsconfig that extends one which is not installed, and for a package that can only be required.
const plain = new ResolverFactory(OPTIONS);
const required = plain.cloneWithOptions({...OPTIONS, conditionNames: ['browser', 'require', 'default']});

/** Finds an import as a bundler for browsers does. Gives the cause, in words, when it cannot. */
export function resolveImport(specifier: string, importer: string, aliases: Record<string, string>): Resolved | string {
  const [name = '', query = ''] = specifier.split('?');
  const request = applyAlias(name, aliases);
  const directory = path.dirname(importer);
  const first = withPaths.resolveFileSync(importer, request);
  if (first.error?.startsWith('Path is ignored')) return TURNED_OFF;
  const file =
    first.path ??
    plain.sync(directory, request).path ??
    required.sync(directory, request).path ??
    (request.startsWith('/') ? fromProjectRoot(request, directory) : undefined) ??
    (request === COMPILER_RUNTIME ? plain.sync(PACKAGE_ROOT, request).path : undefined);
  if (file !== undefined) return {file, query, isDependency: isDependency(file, request, importer)};
  if (isBuiltin(request)) return 'it is a module of Node, and cases run in a page';
  if (/tsconfig/i.test(first.error ?? '')) return `${first.error}`;
  return isPath(request) ? 'no such file' : `install it, or name its file with --alias ${name}=PATH`;
}

/** Finds an import by the `paths` and `baseUrl` of one config, such as a jsconfig.json, whichever files that includes. */
export function resolverWithPathsOf(configFile: string): (specifier: string) => Resolved | undefined {
  const resolver = new ResolverFactory({...OPTIONS, tsconfig: {configFile}});
  return specifier => {
    const [request = '', query = ''] = specifier.split('?');
    const file = resolver.sync(path.dirname(configFile), request).path;
    return file === undefined ? undefined : {file, query, isDependency: isDependency(file, request, configFile)};
  };
}

/** Files may have come or gone since the resolvers last looked. */
export function forgetResolutions(): void {
  withPaths.clearCache();
  plain.clearCache();
}

function applyAlias(specifier: string, aliases: Record<string, string>): string {
  const name = Object.keys(aliases)
    .filter(alias => specifier === alias || specifier.startsWith(`${alias}/`))
    .sort((a, b) => b.length - a.length)[0];
  return name === undefined ? specifier : aliases[name] + specifier.slice(name.length);
}

function isPath(request: string): boolean {
  return request.startsWith('.') || path.isAbsolute(request);
}

/** Vite reads `/logo.svg` from `public/`, and `/src/x` from the project's root. */
function fromProjectRoot(request: string, directory: string): string | undefined {
  if (existsSync(path.join(directory, 'package.json'))) {
    return plain.sync(directory, `./public${request}`).path ?? plain.sync(directory, `.${request}`).path;
  }
  return directory === path.dirname(directory) ? undefined : fromProjectRoot(request, path.dirname(directory));
}

// A path into an installed package asks for its source, and that source's own files are not its dependencies.
function isDependency(file: string, request: string, importer: string): boolean {
  const owner = installedPackageOf(file);
  return owner !== undefined && !isPath(request) && owner !== installedPackageOf(importer);
}

function installedPackageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}
