import {trait} from '../../builder/construct.js';

export const reactNamespace = trait({name: 'react-namespace'});
