import {jsx, list} from '../code.js';
import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

/** It is called again once its data has come, and must get each earlier result back in its place. */
export const suspendingServerComponent: Piece = {
  name: 'suspending-server-component',
  share: 0.4,
  weight: 2,
  single: true,
  traits: ['data', 'waits'],
  write(tree, place) {
    const read = (): string =>
      tree.choices.chance(0.7)
        ? `${tree.module.imported('use')}(data.promise(${tree.resource()}))`
        : `data.read(${tree.resource()})`;
    const fresh = (): string =>
      `${tree.module.imported('use')}(data.promise(${tree.resource()}).then(word => word + ${tree.choices.integer(0, 9)}))`;
    const words = tree.choices.some(1, 3, () => (tree.choices.chance(0.25) ? fresh() : read()));
    return serverComponent(tree, place, {
      body: () => [
        `const words = ${list(words)};`,
        `return ${jsx('div', {title: 'words.join()'}, [tree.node(place)])};`,
      ],
    });
  },
};
