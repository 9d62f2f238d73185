import {trait} from '../../builder/construct.js';

/** A local is named as the compiler names its own: `t0`, `$`, `_temp`. */
export const compilerLikeLocalName = trait({name: 'compiler-like-local-name'});
