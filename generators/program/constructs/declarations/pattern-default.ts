import {trait} from '../../builder/construct.js';

export const patternDefault = trait({name: 'pattern-default', core: true});
