import {trait} from '../../builder/construct.js';

export const shadowingParameter = trait({name: 'shadowing-parameter'});
