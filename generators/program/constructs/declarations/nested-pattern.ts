import {trait} from '../../builder/construct.js';

export const nestedPattern = trait({name: 'nested-pattern'});
