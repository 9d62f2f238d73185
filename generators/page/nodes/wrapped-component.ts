import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';

export const wrappedComponent: NodeConstruct = {
  name: 'wrapped-component',
  fits: () => true,
  write(page, slot) {
    const wrapper = page.module.imported(page.choices.pick(['memo', 'forwardRef']));
    const [name, parameters] = wrapper === 'memo' ? ['Memo', 'props'] : ['Forwarded', '(props, ref)'];
    page.module.declare(name, `const ${name} = ${wrapper}(${parameters} => props.children);`);
    return element(name, [], page.nodes(slot));
  },
};
