import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

export const serverHooks: Piece = {
  name: 'server-hooks',
  share: 0.2,
  leaf: true,
  single: true,
  write(tree, place) {
    const [useId, useMemo, useCallback] = ['useId', 'useMemo', 'useCallback'].map(name => tree.module.imported(name));
    if (tree.choices.chance(0.3)) tree.options.add("identifierPrefix: 'app-'");
    const statements = [
      `const word = ${useMemo}(${useCallback}(() => 'tea', []), []);`,
      `return <label id={${useId}()} htmlFor={${useId}()}>{word}</label>;`,
    ];
    return serverComponent(tree, place, {body: () => statements});
  },
};
