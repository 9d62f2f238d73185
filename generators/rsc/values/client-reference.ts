import {panel} from '../components.js';
import type {Piece} from '../construct.js';

/** Whatever holds it must wait until its module has loaded. */
export const clientReference: Piece = {
  name: 'client-reference',
  share: 0.6,
  weight: 2,
  leaf: true,
  traits: ['server only'],
  write: tree => (tree.choices.chance(0.8) ? panel(tree) : tree.client('format', 'text', ['return text;'])),
};
