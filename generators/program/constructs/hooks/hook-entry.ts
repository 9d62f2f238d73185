import {trait} from '../../builder/construct.js';

export const hookEntry = trait({name: 'hook-entry'});
