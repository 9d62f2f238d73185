import {trait} from '../../builder/construct.js';

export const propDefault = trait({name: 'prop-default'});
