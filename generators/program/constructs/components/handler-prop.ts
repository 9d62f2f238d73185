import {trait} from '../../builder/construct.js';

export const handlerProp = trait({name: 'handler-prop'});
