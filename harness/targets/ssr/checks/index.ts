import {bytes} from './bytes.js';
import {dom} from './dom.js';
import {encoding} from './encoding.js';
import {hydration} from './hydration.js';
import {protocol} from './protocol.js';
import {separators} from './separators.js';
import type {Check} from './types.js';

/** Nearest to a cause first: a broken stream gives a wrong page, and a wrong page does not hydrate. */
export const CHECKS: readonly Check[] = [encoding, protocol, dom, hydration, bytes, separators];
