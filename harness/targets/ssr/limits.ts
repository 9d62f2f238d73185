import type {LoopLimit} from '../../execution/in-page/loops.js';

export const MAX_RESOURCES = 200;
/** The size of one response. */
export const MAX_BYTES = 8 * 2 ** 20;
/** Into how many pieces `chunks` cuts what one step wrote. Past that, the pieces grow. */
export const MAX_PIECES = 24;
/** Buttons clicked once hydration is over, and as many of each other kind of control. */
export const MAX_CONTROLS = 20;
/** How many `click` steps take effect, and as many of each other interaction. */
export const MAX_STEPS_OF_A_KIND = 3;
/** Client renders that one hydrated page is compared with. Each event that React may have dropped doubles them. */
export const MAX_REPLAYS = 32;
export const LOOP_LIMIT: LoopLimit = {freeTurns: 1e6, maxTurns: 2e7, maxMilliseconds: 3000};
