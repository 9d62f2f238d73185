import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const PARTS = ["'a'", "'7'", "''", '1', '2.5', 'null', 'true', 'undefined'];

export const foldableString = expression({
  name: 'foldable-string',
  leaf: true,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    const [text, part] = [constantOf(choices, STRING), choices.pick(PARTS)];
    return choices.pick([
      `${text} + ${part}`,
      `${part} + ${text}`,
      `\`<\${${part}}\${${text}}>\``,
      `typeof ${part}`,
      `String(${text}.length)`,
    ]);
  },
});
