import {trait} from '../../builder/construct.js';

export const functionProp = trait({name: 'function-prop'});
