import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const TEXTS = ["'a\\nb'", "'  a  '", "'<&>'", "'{}'", "'&amp;'", '`t`', "'\\u00a0'"];

export const stringChild = expression({
  name: 'string-child',
  weight: 0.7,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<i>{${choices.pick(TEXTS)}}{${scope.value(STRING)}}</i>`;
  },
});
