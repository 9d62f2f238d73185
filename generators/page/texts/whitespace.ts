import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

export const whitespace: TextConstruct = {
  name: 'whitespace',
  write: choices => literal(choices.pick([' ', '  ', ' a ', '\t', 'a\nb', ' \n', '\u00a0', 'a\n'])),
};
