import {arrow, jsx} from '../code.js';
import type {Piece} from '../construct.js';

/** A client component that waits for a promise from the server. */
export const clientUse: Piece = {
  name: 'client-use',
  share: 0.35,
  weight: 1.5,
  single: true,
  traits: ['data', 'waits'],
  write(tree, place) {
    const name = tree.client('Use', '{promise}', ['return <div>{use(promise).node}</div>;'], ['use']);
    const rejects = !place.bans.includes('throws') && !place.bans.includes('fails') && tree.choices.chance(0.3);
    if (rejects) tree.mark('throws', 'fails');
    const result = `{node: ${tree.element(place)}, value: ${tree.value(place)}}`;
    return jsx(name, {promise: `data.promise(${rejects ? tree.rejection() : tree.resource()}).then(${arrow(result)})`});
  },
};
