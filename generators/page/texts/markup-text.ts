import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

const PIECES = [
  '<',
  '>',
  '&',
  '"',
  "'",
  '&amp;',
  '&lt',
  '&#x27;',
  '<b>',
  '</p>',
  '<!-- -->',
  '<!--$-->',
  '</script>',
  '</textarea>',
  '</title>',
  ']]>',
  '$&',
  '\\',
  'a',
];

export const markupText: TextConstruct = {
  name: 'markup-text',
  weight: 2,
  write: choices => literal(choices.some(1, 3, () => choices.pick(PIECES)).join('')),
};
