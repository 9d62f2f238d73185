import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';

export const transparentWrapper: NodeConstruct = {
  name: 'transparent-wrapper',
  fits: () => true,
  write(page, slot) {
    if (page.choices.chance(0.5)) return element(page.module.imported('StrictMode'), [], page.nodes(slot));
    return element(page.module.imported('Profiler'), ['id="part"', 'onRender={() => {}}'], page.nodes(slot));
  },
};
