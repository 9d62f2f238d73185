import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';
import {BOOLEAN} from '../../builder/types.js';

export const switchOnConditions = statement({
  name: 'switch-on-conditions',
  declined: true,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!canAct(scope)) return undefined;
    const clauses = choices.some(
      1,
      2,
      () => `case ${scope.value(BOOLEAN)}: ${block(scope)}${choices.pick(['', ' break;'])}`,
    );
    return `switch (true) ${braces(clauses)}`;
  },
});
