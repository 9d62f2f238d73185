import {receiver} from '../components.js';
import type {Piece} from '../construct.js';

export const changingProp: Piece = {
  name: 'changing-prop',
  share: 0.25,
  single: true,
  traits: ['data'],
  write: (tree, place) => receiver(tree, `data.round === 0 ? ${tree.value(place)} : ${tree.value(place)}`),
};
