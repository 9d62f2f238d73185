import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';
import {STRING} from '../../builder/types.js';

export const tryDeadBody = statement({
  name: 'try-dead-body',
  weight: 0.2,
  nests: true,
  build(scope) {
    const {choices, program} = scope;
    if (!canAct(scope)) return undefined;
    const read =
      scope.place(({code}) => code.includes('.'))?.code ?? `${scope.with({inTry: true}).receiver(STRING)}.length`;
    return `try ${braces([choices.pick([`${read};`, `const ${program.names.fresh('unused')} = ${read};`])])} catch ${block(scope)}`;
  },
});
