import type {Piece} from '../construct.js';

/** The server sends hints for these, and writes the children of a `picture` in a row of their own. */
export const preloadedTag: Piece = {
  name: 'preloaded-tag',
  share: 0.2,
  leaf: true,
  single: true,
  write({choices, module}) {
    const name = module.unique('/asset');
    return choices.pick([
      `<img src="${name}.png" alt="" />`,
      `<picture><source srcSet="${name}.webp" /><img src="${name}.png" alt="" /></picture>`,
      `<link rel="preload" as="font" href="${name}.woff2" />`,
      `<meta name="${name}" content="$1" />`,
    ]);
  },
};
