import type {Piece} from '../construct.js';

export const errorValue: Piece = {
  name: 'error-value',
  leaf: true,
  traits: ['server only'],
  write: ({choices}) =>
    choices.pick([
      "new Error('no')",
      "new TypeError('$1')",
      "new Error('')",
      "new Error('no', {cause: new RangeError('why')})",
      "new AggregateError([new Error('one')], 'all')",
    ]),
};
