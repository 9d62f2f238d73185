import {trait} from '../../builder/construct.js';

/** A loop whose body always leaves it, or skips to the next turn. */
export const unconditionalJump = trait({name: 'unconditional-jump'});
