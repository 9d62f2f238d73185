import {bytes} from './bytes.js';
import {dom} from './dom.js';
import {encoding} from './encoding.js';
import {headers} from './headers.js';
import {hydration} from './hydration.js';
import {invariants} from './invariants.js';
import {nonce} from './nonce.js';
import {order} from './order.js';
import {protocol} from './protocol.js';
import {resources} from './resources.js';
import {separators} from './separators.js';
import type {Check} from './types.js';

/** Nearest to a cause first: a broken stream gives a wrong page, and a wrong page does not hydrate. */
export const CHECKS: readonly Check[] = [
  encoding,
  protocol,
  dom,
  hydration,
  invariants,
  order,
  resources,
  nonce,
  headers,
  bytes,
  separators,
];
