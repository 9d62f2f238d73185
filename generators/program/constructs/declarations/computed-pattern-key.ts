import {trait} from '../../builder/construct.js';

export const computedPatternKey = trait({name: 'computed-pattern-key', declined: true});
