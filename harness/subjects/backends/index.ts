import {firstLineOf, SubjectError} from '../../case/errors.js';
import type {BuiltInCompiler} from '../../case/types.js';
import {compilerLabel} from '../resolve.js';
import type {CompilerSubject} from '../types.js';
import {helpToFindPackages} from './lookup.js';
import {compilableName} from './sources.js';
import type {Backend} from './types.js';

interface BackendModule {
  createBackend(subject: CompilerSubject): Backend | Promise<Backend>;
}

const BACKENDS: Record<BuiltInCompiler | 'adapter', () => Promise<BackendModule>> = {
  babel: () => import('./babel.js'),
  oxc: () => import('./oxc.js'),
  swc: () => import('./swc.js'),
  rspack: () => import('./rspack.js'),
  bun: () => import('./bun.js'),
  adapter: () => import('./adapter.js'),
};

/** Some builds load their larger half only when they first compile. React's Rust port does. */
const MISSING_PART = /Cannot find (?:module|package|native binding)|Failed to load native|\bspawn(?:Sync)? \S+ E[A-Z]+/;

const loaded = new Map<string, Backend>();

export async function loadBackend(subject: CompilerSubject): Promise<Backend> {
  const {name, directory, isAdapter, babelCore} = subject;
  const key = `${directory}\n${babelCore?.directory}`;
  const known = loaded.get(key);
  if (known) return known;
  const doesNotLoad = (error: unknown): SubjectError =>
    new SubjectError(`${directory}: ${compilerLabel(subject)} does not load: ${firstLineOf(error)}`);
  const {createBackend} = await BACKENDS[isAdapter ? 'adapter' : (name as BuiltInCompiler)]();
  helpToFindPackages(directory, {needsBabel: name === 'babel' && !isAdapter});
  let created: Backend;
  try {
    created = await createBackend(subject);
  } catch (error) {
    throw doesNotLoad(error);
  }
  const guarded =
    (compile: Backend['compile']): Backend['compile'] =>
    (source, file, options) => {
      try {
        return compile(source, file, options);
      } catch (error) {
        const problem = firstLineOf(error).replace(`${compilableName(file)}: `, '');
        throw MISSING_PART.test(problem) ? doesNotLoad(problem) : error;
      }
    };
  const {compile, compileOnly} = created;
  const backend = {...created, compile: guarded(compile), compileOnly: compileOnly && guarded(compileOnly)};
  loaded.set(key, backend);
  return backend;
}
