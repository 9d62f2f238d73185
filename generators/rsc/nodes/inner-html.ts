import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const innerHtml: Piece = {
  name: 'inner-html',
  share: 0.1,
  leaf: true,
  single: true,
  write: ({choices}) =>
    jsx('div', {dangerouslySetInnerHTML: `{__html: '<b>$1</b>'.repeat(${choices.pick([1, 120])})}`}),
};
