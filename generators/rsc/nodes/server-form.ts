import {bound} from '../actions.js';
import {jsx, literal} from '../code.js';
import type {Piece} from '../construct.js';

export const serverForm: Piece = {
  name: 'server-form',
  share: 0.25,
  weight: 3,
  single: true,
  write(tree, place) {
    const {choices} = tree;
    const action = (): string => bound(tree, place, tree.serverFunction('save', '', []));
    const fields = choices.some(0, 2, () =>
      jsx('input', {
        name: literal(choices.pick(['title', 'title', '1', '$a'])),
        defaultValue: literal(choices.pick(['tea', '$1', 'ø', ''])),
      }),
    );
    return jsx('form', {action: action()}, [
      ...fields,
      '<button />',
      ...(choices.chance(0.3) ? [jsx('button', {formAction: action()})] : []),
    ]);
  },
};
