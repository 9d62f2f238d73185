import {html} from './html.js';
import {hydration} from './hydration.js';
import {identity} from './identity.js';
import {protocol} from './protocol.js';
import {reply} from './reply.js';
import {state} from './state.js';
import {streaming} from './streaming.js';
import type {Check} from './types.js';
import {value} from './value.js';
import {warnings} from './warnings.js';

/** Nearest to a cause first. */
export const CHECKS: readonly Check[] = [protocol, value, identity, html, hydration, reply, state, warnings, streaming];
