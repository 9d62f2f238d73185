import type {Construct} from '../builder/construct.js';
import * as aliasing from './aliasing/index.js';
import * as calls from './calls/index.js';
import * as collections from './collections/index.js';
import * as components from './components/index.js';
import * as control from './control/index.js';
import * as declarations from './declarations/index.js';
import * as events from './events/index.js';
import * as hooks from './hooks/index.js';
import * as jsx from './jsx/index.js';
import * as literals from './literals/index.js';
import * as mutations from './mutations/index.js';
import * as names from './names/index.js';
import * as operators from './operators/index.js';
import * as order from './order/index.js';
import * as typescript from './typescript/index.js';

const FOLDERS = {
  aliasing,
  calls,
  collections,
  components,
  control,
  declarations,
  events,
  hooks,
  jsx,
  literals,
  mutations,
  names,
  operators,
  order,
  typescript,
};

export type Folder = keyof typeof FOLDERS;

export function constructsIn(folder: Folder): Construct[] {
  return Object.values<Construct>(FOLDERS[folder]);
}

/** Sorted, because module loaders list exports in different orders and a seed must give the same case under each. */
export const CONSTRUCTS: readonly Construct[] = (Object.keys(FOLDERS) as Folder[])
  .flatMap(constructsIn)
  .sort((a, b) => (a.name < b.name ? -1 : 1));
