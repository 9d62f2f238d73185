import {trait} from '../../builder/construct.js';

export const propsObject = trait({name: 'props-object'});
