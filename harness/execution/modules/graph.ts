import {convertInPlace} from './convert-in-place.js';
import {convert} from './convert.js';
import {loaderOf, runEsbuild} from './esbuild.js';
import {isExternal} from './externals.js';
import {withImplicitReact} from './implicit-react.js';
import {LruCache} from './lru-cache.js';
import {plainSource} from './plain-source.js';
import type {GraphRequest, ModuleGraph} from './types.js';

export type {GraphModule, GraphRequest, ModuleGraph, Transform} from './types.js';

const CACHED_LOWERINGS = 1000;
const lowerings = new LruCache<Promise<string>>(CACHED_LOWERINGS);

/** Gathers a case and what it imports. Throws `InputError` for an import that does not resolve or parse. */
export async function loadGraph(request: GraphRequest): Promise<ModuleGraph> {
  const {testCase, transform = lower, build = 'development'} = request;
  const lowered = await transform(testCase.source, testCase.path);
  const converted = convertInPlace(lowered) ?? (await convert(lowered, testCase.path, build));
  const entry = {...converted, code: withImplicitReact(converted.code, testCase.source)};
  if (request.wrapper === undefined && entry.requests.every(({specifier}) => isExternal(specifier))) {
    return {entry: testCase.path, modules: {[testCase.path]: {code: entry.code, imports: {}}}};
  }
  const {Walk} = await import('./walk.js');
  return new Walk(request, transform, build).from(entry);
}

/** Lowers JSX and TypeScript, without the compiler. */
export function lower(source: string, file: string): Promise<string> {
  return lowerings.get(`${file} ${source}`, () => {
    const plain = plainSource(source, file);
    return runEsbuild(plain.source, file, {loader: loaderOf(plain.file)});
  });
}
