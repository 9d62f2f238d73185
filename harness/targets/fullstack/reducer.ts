import {programReducer} from '../compiler/reducer/index.js';
import {params} from '../compiler/reducer/finishes/params.js';
import {pageReducer, pageReductions} from '../ssr/reducer/index.js';
import type {Reducer} from '../types.js';
import {pageFields, innerComponent} from './reductions.js';

/** Most differences need no page at all. Without it, a case shrinks to what the compiler target would give. */
export const fullstackReducer: Reducer = {
  reductions: [innerComponent, pageFields, ...programReducer.reductions, ...pageReductions],
  violations: file => [...programReducer.violations(file), ...pageReducer.violations(file)],
  weigh: programReducer.weigh,
  // `params` means nothing here.
  finishes: [...(programReducer.finishes ?? []).filter(finish => finish !== params), ...(pageReducer.finishes ?? [])],
};
