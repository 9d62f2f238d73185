import {linkTo} from '../../builder/alias-chains.js';
import {condition} from '../../builder/blocks.js';
import {route} from '../../builder/construct.js';
import {tight} from '../../builder/text.js';

export const viaBranch = route({
  name: 'via-branch',
  weight: 2,
  branches: true,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {from} = link;
    const [test, other] = [tight(condition(scope)), link.other()];
    return linkTo(scope, link, [
      `${test} ? ${from} : ${other}`,
      `${test} ? ${other} : ${from}`,
      `${from} ?? ${other}`,
      `(${test} && ${from}) || ${other}`,
      `(0, ${from})`,
    ]);
  },
});
