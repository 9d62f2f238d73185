import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';

const TEXTS = [
  'one',
  ' two ',
  'a  b',
  '\n  next line\n',
  ' \n',
  'a\n  b',
  'a\tb',
  ' ',
  "{' '}",
  '{/* note */}',
  "{''}",
  '"quoted"',
  "it's",
  'a\\n',
  'é😀',
];

export const jsxText = expression({
  name: 'jsx-text',
  weight: 3,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    const parts = choices.some(2, 4, () =>
      choices.chance(0.3) ? `{${scope.value(textType(choices))}}` : choices.pick(TEXTS),
    );
    return `<i>${parts.join('')}</i>`;
  },
});
