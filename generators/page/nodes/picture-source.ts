import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';

export const pictureSource: NodeConstruct = {
  name: 'picture-source',
  share: 1,
  weight: 10,
  leaf: true,
  fits: slot => slot.content === 'sources',
  write: page => element('source', [`srcSet="/${page.module.unique('s')}.webp"`]),
};
