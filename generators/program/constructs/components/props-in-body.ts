import {trait} from '../../builder/construct.js';

export const propsInBody = trait({name: 'props-in-body'});
