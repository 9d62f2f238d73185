import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';

export const activity: NodeConstruct = {
  name: 'activity',
  since: '19.2.0',
  weight: 2,
  fits: slot => slot.content !== 'head',
  write: (page, slot) =>
    element(page.module.imported('Activity'), page.choices.pick([[], ['mode="visible"']]), page.nodes(slot)),
};
