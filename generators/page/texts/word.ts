import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

const WORDS = ['one', 'two', 'red', 'blue', 'tide', 'rain', 'oak', 'salt', 'x', '7'];

export const word: TextConstruct = {
  name: 'word',
  share: 1,
  weight: 4,
  write: choices => literal(choices.pick(WORDS)),
};
