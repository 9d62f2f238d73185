import {trait} from '../../builder/construct.js';

export const arrayRest = trait({name: 'array-rest'});
