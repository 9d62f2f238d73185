import {trait} from '../../builder/construct.js';

export const objectRest = trait({name: 'object-rest', core: true});
