import type {LoopLimit} from '../../execution/in-page/loops.js';

export const MAX_RESOURCES = 200;
/** The size of one response. */
export const MAX_BYTES = 8 * 2 ** 20;
/** Into how many pieces `chunks` cuts what one step wrote. Past that, the pieces grow. */
export const MAX_PIECES = 24;
/** Buttons clicked once hydration is over. */
export const MAX_CLICKS = 20;
/** `click` steps that take effect. Each doubles the client renders that the page may have to be compared with. */
export const MAX_EARLY_CLICKS = 3;
export const LOOP_LIMIT: LoopLimit = {freeTurns: 1e6, maxTurns: 2e7, maxMilliseconds: 3000};
