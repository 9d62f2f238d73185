import {trait} from '../../builder/construct.js';

export const nodeProp = trait({name: 'node-prop'});
