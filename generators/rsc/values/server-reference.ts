import {bound} from '../actions.js';
import type {Piece} from '../construct.js';

export const serverReference: Piece = {
  name: 'server-reference',
  weight: 0.7,
  write(tree, place) {
    const action = tree.serverFunction('ignore', '', []);
    // In a browser, a function that the client has bound cannot be sent.
    return place.bans.includes('data') && place.bans.includes('server only') ? action : bound(tree, place, action);
  },
};
