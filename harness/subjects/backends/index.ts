import {firstLineOf, InputError} from '../../case/errors.js';
import type {CompilerName} from '../../case/types.js';
import type {CompilerSubject} from '../types.js';
import type {Backend} from './types.js';

const BACKENDS: Record<CompilerName, () => Promise<{createBackend(directory: string): Backend}>> = {
  babel: () => import('./babel.js'),
  oxc: () => import('./oxc.js'),
  swc: () => import('./swc.js'),
};

const loaded = new Map<string, Backend>();

export async function loadBackend({name, version, directory}: CompilerSubject): Promise<Backend> {
  const known = loaded.get(directory);
  if (known) return known;
  const {createBackend} = await BACKENDS[name]();
  try {
    const backend = createBackend(directory);
    loaded.set(directory, backend);
    return backend;
  } catch (error) {
    throw new InputError(`${directory}: ${name}@${version} does not load: ${firstLineOf(error)}`);
  }
}
