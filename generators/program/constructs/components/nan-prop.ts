import {trait} from '../../builder/construct.js';

export const nanProp = trait({name: 'nan-prop'});
