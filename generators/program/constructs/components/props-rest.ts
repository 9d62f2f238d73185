import {trait} from '../../builder/construct.js';

export const propsRest = trait({name: 'props-rest'});
