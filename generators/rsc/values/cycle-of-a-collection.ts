import type {Piece} from '../construct.js';

/** A Map or a Set that its own members point back at. */
export const cycleOfACollection: Piece = {
  name: 'cycle-of-a-collection',
  share: 0.1,
  traits: ['cycle'],
  write(tree, place) {
    const isMap = tree.choices.chance(0.5);
    const members = tree.declare('value', place, () => (isMap ? 'new Map()' : 'new Set()'), 'cycle');
    const member = tree.choices.pick([members.name, `{owner: ${members.name}}`]);
    tree.scope.statements.push(isMap ? `${members.name}.set('k', ${member});` : `${members.name}.add(${member});`);
    return tree.use(members);
  },
};
