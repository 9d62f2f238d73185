import {trait} from '../../builder/construct.js';

export const labelledLoop = trait({name: 'labelled-loop'});
