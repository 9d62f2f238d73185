import {bound} from '../actions.js';
import {jsx} from '../code.js';
import type {Piece} from '../construct.js';

export const formWithState: Piece = {
  name: 'form-with-state',
  share: 0.2,
  weight: 2,
  single: true,
  write(tree, place) {
    const action = tree.serverFunction('count', '...given', ["return given.at(-2) + given.at(-1).get('title');"]);
    const statements = [
      "const [state, submit] = useActionState(action, 'first ');",
      'return <form action={submit}><input name="title" defaultValue="tea" /><button />{state}</form>;',
    ];
    return jsx(tree.client('StatefulForm', '{action}', statements, ['useActionState']), {
      action: bound(tree, place, action),
    });
  },
};
