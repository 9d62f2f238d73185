import {trait} from '../../builder/construct.js';

/** The result reads a field of a prop that is missing on some renders. */
export const throwingRender = trait({name: 'throwing-render'});
