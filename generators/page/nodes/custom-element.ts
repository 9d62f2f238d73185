import type {NodeConstruct} from '../construct.js';
import {attribute, element} from '../jsx.js';
import {holdsPhrasing, into} from '../slot.js';

export const customElement: NodeConstruct = {
  name: 'custom-element',
  fits: holdsPhrasing,
  write(page, slot) {
    const modern = page.swarm.hasRelease('19.0.0') ? ['className="box"', 'open', 'closed={false}'] : [];
    const attributes = [attribute('note', page.text(slot)), 'count={3}', 'style={{top: 1}}', ...modern];
    return element(
      'my-box',
      attributes.filter(() => page.choices.chance(0.4)),
      page.nodes(into(slot, 'phrasing'), 0, 2),
    );
  },
};
