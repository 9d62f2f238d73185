import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsPhrasing, into, mayWait} from '../slot.js';

/** Only experimental builds export it, whatever their release. Elsewhere the rows are plain siblings. */
export const suspenseList: NodeConstruct = {
  name: 'suspense-list',
  since: '19.2.0',
  share: 0.08,
  weight: 2,
  fits: slot => mayWait(slot) && holdsPhrasing(slot),
  write(page, slot) {
    const list = 'const List = React.SuspenseList ?? React.unstable_SuspenseList ?? (props => props.children);';
    const name = page.module.declare('List', `import * as React from 'react';\n${list}`);
    const inside = into(slot, slot.content, 'boundary');
    const rows = page.choices.some(2, 3, () =>
      suspense(page, slot, [waitFor(page, page.signal(inside), [page.node(inside)])]),
    );
    return element(
      name,
      [`revealOrder="${page.choices.pick(['forwards', 'backwards', 'together'])}"`, 'tail="visible"'],
      rows,
    );
  },
};
