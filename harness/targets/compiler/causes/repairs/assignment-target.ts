import {defineOrderRepair} from '../order-repair.js';

/** In `a[k] = (k = 1)` JavaScript reads `k` first. The compiler takes the right-hand side to run first. */
export const assignmentTarget = defineOrderRepair('assignment-target');
