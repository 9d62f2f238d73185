import {trait} from '../../builder/construct.js';

/** A prop goes from 0 to -0. */
export const negativeZeroProp = trait({name: 'negative-zero-prop'});
