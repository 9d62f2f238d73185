import type {Piece} from '../construct.js';

export const cycleUnderAColonKey: Piece = {
  name: 'cycle-under-a-colon-key',
  share: 0.01,
  traits: ['cycle'],
  write(tree, place) {
    const ring = tree.use(tree.declare('value', place, () => '{}'));
    tree.scope.statements.push(`${ring}['a:b'] = {};`, `${ring}['a:b'].self = ${ring}['a:b'];`);
    return ring;
  },
};
