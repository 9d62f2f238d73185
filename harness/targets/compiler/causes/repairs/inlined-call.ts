import {defineOrderRepair} from '../order-repair.js';

/**
 * In `f(a.b, (() => { a.b = 0; })())` the compiler puts the body of the arrow function before the call of `f`, so it
 * runs before `a.b` is read.
 */
export const inlinedCall = defineOrderRepair('inlined-call');
