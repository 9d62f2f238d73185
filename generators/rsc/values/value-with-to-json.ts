import {arrow} from '../code.js';
import type {Piece} from '../construct.js';

export const valueWithToJson: Piece = {
  name: 'value-with-to-json',
  share: 0.1,
  leaf: true,
  traits: ['server only'],
  write: ({choices}) => `{toJSON: ${arrow(choices.pick(["'$1'", '-0', '{a: 1n}', '[new Date(0)]']))}}`,
};
