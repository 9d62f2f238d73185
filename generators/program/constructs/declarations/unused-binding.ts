import {trait} from '../../builder/construct.js';

export const unusedBinding = trait({name: 'unused-binding', core: true});
