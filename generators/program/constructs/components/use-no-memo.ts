import {trait} from '../../builder/construct.js';

export const useNoMemo = trait({name: 'use-no-memo'});
