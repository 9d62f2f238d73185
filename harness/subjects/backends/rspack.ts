import type {CompilerSubject} from '../types.js';
import {loadPackage} from './load.js';
import {backendOfSwc} from './swc.js';
import type {Swc} from './swc-options.js';
import type {Backend} from './types.js';

/** Rspack embeds a version of swc of its own choosing, which is what `builtin:swc-loader` runs. */
export async function createBackend({directory}: CompilerSubject): Promise<Backend> {
  const {experiments} = await loadPackage<{experiments?: {swc?: Swc}}>(directory);
  if (!experiments?.swc?.transformSync) throw new Error('it has no experiments.swc.transformSync');
  return backendOfSwc(experiments.swc);
}
