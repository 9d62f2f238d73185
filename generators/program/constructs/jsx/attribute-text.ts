import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const TEXTS = [
  `'say "hi"'`,
  `"it's"`,
  '"a\\b"',
  '"&amp;"',
  '"&quot;"',
  '"é😀"',
  '"a  b"',
  "{'a\\nb'}",
  "{'a\\\\b'}",
  `{'"'}`,
  "{'\\t'}",
];

export const attributeText = expression({
  name: 'attribute-text',
  weight: 3,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<i title=${choices.pick(TEXTS)}>{${scope.value(STRING)}}</i>`;
  },
});
