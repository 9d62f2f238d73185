import {statement} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {reassignable} from '../../builder/regions.js';
import {NUMBER} from '../../builder/types.js';

const NUMBER_OPERATORS = ['+=', '+=', '+=', '-=', '*=', '|=', '&=', '^=', '<<=', '>>=', '>>>='];

export const compoundAssignment = statement({
  name: 'compound-assignment',
  weight: 3,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const target = reassignable(scope, ({type}) => type.kind === 'number' || type.kind === 'string');
    if (!target) return undefined;
    if (target.type.kind === 'string') return `${target.code} += ${scope.value(textType(choices))};`;
    if (choices.chance(0.15)) return `${target.code} ${choices.pick(['/=', '%=', '**='])} 2;`;
    return `${target.code} ${choices.pick(NUMBER_OPERATORS)} ${scope.value(NUMBER)};`;
  },
});
