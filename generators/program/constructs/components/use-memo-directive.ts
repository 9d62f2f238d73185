import {trait} from '../../builder/construct.js';

export const useMemoDirective = trait({name: 'use-memo-directive'});
