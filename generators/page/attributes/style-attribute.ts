import type {AttributeConstruct} from '../construct.js';
import {braced} from '../jsx.js';

const DECLARATIONS = [
  "color: 'red'",
  'marginTop: 4',
  'width: 0',
  'opacity: 0.5',
  'zIndex: 2',
  'lineHeight: 2',
  'top: null',
  "left: ''",
  "backgroundColor: ' blue '",
  "'--gap': 3",
  `'--myNote': '"<a>&"'`,
  `fontFamily: '"A&B", serif'`,
];

export const styleAttribute: AttributeConstruct = {
  name: 'style-attribute',
  write: ({choices}) => ['style', braced(choices.shuffle(DECLARATIONS).slice(0, choices.integer(1, 3)).join(', '))],
};
