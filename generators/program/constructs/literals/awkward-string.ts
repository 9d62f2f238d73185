import {expression} from '../../builder/construct.js';

const TEXTS = [
  'a\\nb',
  '\\t',
  '\\\\',
  '\\\\n',
  '"',
  "\\'",
  '`',
  '${x}',
  '&amp;',
  '<b>',
  ' a  b ',
  'é',
  '\\u00a0',
  '\\u2028',
  '😀',
  '\\x7f',
  '\\0',
];

export const awkwardString = expression({
  name: 'awkward-string',
  weight: 0.5,
  leaf: true,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `'${choices.pick(TEXTS)}'`;
  },
});
