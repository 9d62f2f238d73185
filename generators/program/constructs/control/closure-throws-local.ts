import {trait} from '../../builder/construct.js';

export const closureThrowsLocal = trait({name: 'closure-throws-local'});
