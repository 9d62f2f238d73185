import {literal} from '../code.js';
import {serverComponent} from '../components.js';
import type {Piece} from '../construct.js';

const CALLS: [name: string, ...options: string[]][] = [
  ['prefetchDNS', ''],
  ['preconnect', '', "{crossOrigin: 'use-credentials'}", "{crossOrigin: ''}"],
  [
    'preload',
    "{as: 'font', type: 'font/woff2'}",
    "{as: 'script'}",
    "{as: 'image', imageSrcSet: 'a.png 1x', imageSizes: '50vw'}",
    "{as: 'image'}",
    "{as: 'fetch', integrity: 'abc', fetchPriority: 'low'}",
  ],
  ['preloadModule', '', "{as: 'script', crossOrigin: ''}"],
  [
    'preinit',
    "{as: 'script'}",
    "{as: 'script', nonce: 'abc'}",
    "{as: 'style'}",
    "{as: 'style', precedence: 'high'}",
    "{as: 'style', crossOrigin: ''}",
    "{as: 'style', precedence: 'low', integrity: 'abc'}",
  ],
  ['preinitModule', '', "{crossOrigin: ''}"],
];

export const resourceHint: Piece = {
  name: 'resource-hint',
  share: 0.2,
  weight: 2,
  leaf: true,
  single: true,
  write(tree, place) {
    const {choices, module} = tree;
    const calls = choices.some(1, 4, () => {
      const [name, ...options] = choices.pick(CALLS);
      return `${module.imported(name, 'react-dom')}(${[literal(choices.pick(['/a', '/a', '/b'])), choices.pick(options)].filter(Boolean).join(', ')});`;
    });
    const isLate = !place.bans.includes('waits') && choices.chance(0.4);
    return serverComponent(tree, place, {
      head: isLate ? 'async function' : 'function',
      body: () => [...(isLate ? ['await null;'] : []), ...calls, 'return <hr />;'],
    });
  },
};
