import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsHoistables, within} from '../slot.js';

/** React keeps the first of several hints for one address, so each address always has the same options. All are the page's own. */
const CALLS: [api: string, args: string][] = [
  ['prefetchDNS', "'/dns'"],
  ['preconnect', "'/plain'"],
  ['preconnect', "'/anonymous', {crossOrigin: 'anonymous'}"],
  ['preconnect', "'/plain', {crossOrigin: 'use-credentials'}"],
  ['preload', "'/font.woff2', {as: 'font', crossOrigin: 'anonymous'}"],
  ['preload', `'/<b>,c;"d".woff', {as: 'font', type: 'font/woff; a="b,c"', referrerPolicy: 'origin'}`],
  ['preload', "'/a.css', {as: 'style'}"],
  ['preload', "'/g.css', {as: 'style', crossOrigin: 'use-credentials', integrity: 'sha256-g', media: 'screen'}"],
  ['preload', "'/a.js', {as: 'script'}"],
  [
    'preload',
    "'/g.js', {as: 'script', crossOrigin: 'anonymous', integrity: 'sha256-h', fetchPriority: 'low', nonce: 'own'}",
  ],
  ['preload', "'/h.png', {as: 'image'}"],
  [
    'preload',
    "'/i.png', {as: 'image', fetchPriority: 'high', referrerPolicy: 'no-referrer', crossOrigin: 'anonymous', media: 'screen'}",
  ],
  ['preload', "'/j.png', {as: 'image', imageSrcSet: '/j.png 1x, /k.png 2x', imageSizes: '9px', fetchPriority: 'high'}"],
  ['preload', "'/l.json', {as: 'fetch', crossOrigin: 'use-credentials', type: 'application/json'}"],
  ['preloadModule', "'/d.js'"],
  ['preloadModule', "'/h.js', {as: 'script', crossOrigin: 'use-credentials', integrity: 'sha256-i'}"],
  ['preloadModule', "'/i.js', {as: 'worker'}"],
  ['preinit', "'/e.js', {as: 'script'}"],
  [
    'preinit',
    "'/g.js', {as: 'script', crossOrigin: 'anonymous', integrity: 'sha256-h', fetchPriority: 'low', nonce: 'own'}",
  ],
  ['preinit', "'/a.css', {as: 'style'}"],
  ['preinit', "'/g.css', {as: 'style', precedence: 'high', crossOrigin: 'use-credentials', integrity: 'sha256-g'}"],
  ['preinit', "'/h.css', {as: 'style', precedence: 'early', fetchPriority: 'high'}"],
  ['preinitModule', "'/f.js'"],
  ['preinitModule', "'/h.js', {crossOrigin: 'use-credentials', integrity: 'sha256-i', nonce: 'own'}"],
];

export const resourceHint: NodeConstruct = {
  name: 'resource-hint',
  since: '19.0.0',
  share: 0.3,
  weight: 3,
  leaf: true,
  fits: slot => !within(slot, 'fallback', 'noscript') && holdsHoistables(slot),
  write({choices, module}) {
    const calls = choices
      .some(1, 4, () => choices.pick(CALLS))
      .map(([api, args]) => `${module.imported(api, 'react-dom')}(${args});`);
    const statements = choices.chance(0.15)
      ? [`${module.imported('useEffect')}(() => { ${calls.join(' ')} }, []);`]
      : calls;
    return element(module.component(module.unique('Hints'), '', [...statements, 'return null;']));
  },
};
