import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {mayWait} from '../slot.js';

export const usePromise: NodeConstruct = {
  name: 'use-promise',
  since: '19.0.0',
  weight: 2,
  fits: mayWait,
  write(page, slot) {
    const name = page.module.component(
      'Use',
      '{data, id, children}',
      ['use(data.promise(id));', 'return children;'],
      ['use'],
    );
    return element(name, ['data={data}', `id="${page.signal(slot)}"`], page.nodes(slot));
  },
};
