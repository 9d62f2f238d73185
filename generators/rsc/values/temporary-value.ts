import type {Piece} from '../construct.js';

/** What only a temporary reference can carry to the server and back. */
export const temporaryValue: Piece = {
  name: 'temporary-value',
  share: 1,
  weight: 4,
  leaf: true,
  traits: ['temporary'],
  write: ({choices}) =>
    choices.pick([
      '() => {}',
      'new (class Point {})()',
      "Symbol('local')",
      "Symbol.for('tea')",
      '<b />',
      'Object.create(null)',
    ]),
};
