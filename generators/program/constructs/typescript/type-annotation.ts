import {trait} from '../../builder/construct.js';

export const typeAnnotation = trait({name: 'type-annotation', typescript: true});
