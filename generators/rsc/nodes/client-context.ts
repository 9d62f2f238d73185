import {jsx} from '../code.js';
import {htmlText} from '../components.js';
import type {Piece} from '../construct.js';

export const clientContext: Piece = {
  name: 'client-context',
  share: 0.15,
  single: true,
  write(tree, place) {
    tree.module.declare('Theme', `const Theme = ${tree.module.imported('createContext')}('plain');`);
    const provider = tree.client('Provider', '{theme, children}', ['return <Theme value={theme}>{children}</Theme>;']);
    const reader = tree.client('Reader', '', ['return <i>{use(Theme)}</i>;'], ['use']);
    return jsx(provider, {theme: htmlText(tree, place)}, [...tree.nodes(place), jsx(reader)]);
  },
};
