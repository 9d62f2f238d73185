import {jsx} from '../code.js';
import {suspense} from '../components.js';
import type {Piece} from '../construct.js';

/** Rows are parsed when they are first needed, and these only after a click. */
export const clientToggle: Piece = {
  name: 'client-toggle',
  share: 0.2,
  single: true,
  write(tree, place) {
    const statements = [
      'const [isOpen, setOpen] = useState(false);',
      'return <div><button type="button" onClick={() => setOpen(true)} />{isOpen && children}</div>;',
    ];
    return jsx(tree.client('Toggle', '{children}', statements, ['useState']), {}, [suspense(tree, tree.nodes(place))]);
  },
};
