import {trait} from '../../builder/construct.js';

export const reassignedProp = trait({name: 'reassigned-prop'});
