import {literal} from '../code.js';
import {htmlText} from '../components.js';
import type {Piece} from '../construct.js';

export const formData: Piece = {
  name: 'form-data',
  weight: 1.5,
  write(tree, place) {
    const {choices} = tree;
    // A form holds only well-formed text.
    const field = (): string =>
      choices.chance(0.3) ? `new Blob(['${choices.pick(['', 'file'])}'], {type: 'text/plain'})` : htmlText(tree, place);
    const fields = choices.some(
      0,
      3,
      () => `${literal(choices.pick(['a', 'a', 'b', '1', '1_a', '_', '$1', '']))}, ${field()}`,
    );
    const form = tree.declare('value', place, () => 'new FormData()');
    tree.scope.statements.push(...fields.map(each => `${form.name}.append(${each});`));
    return tree.use(form);
  },
};
