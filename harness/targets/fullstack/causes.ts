// The compiler is at fault in both targets, so one set of repairs and features explains both.
export {programCauses as fullstackCauses} from '../compiler/causes/index.js';
