import {streamed} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, into, within} from '../slot.js';

/** React keeps the latest hover over a boundary that has not hydrated, and replays it. */
export const hoverTarget: NodeConstruct = {
  name: 'hover-target',
  needs: LIVELY,
  share: 0.25,
  weight: 3,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    const [enter, leave] = page.choices.pick([
      ['onMouseEnter', 'onMouseLeave'],
      ['onMouseOver', 'onMouseOut'],
      ['onPointerEnter', 'onPointerLeave'],
    ]);
    page.addControl('hover');
    const handlers = [`${enter}={() => setEntries(old => old + 1)}`, `${leave}={() => setExits(old => old + 1)}`];
    const statements = ['const [entries, setEntries] = useState(0);', 'const [exits, setExits] = useState(0);'];
    page.module.imported('useState');
    const children = ["{entries + '/' + exits}", ...page.nodes(into(slot, 'phrasing'), 0, 1)];
    return streamed(page, slot, () => ownPart(page, slot, 'Hovered', statements, [element('q', handlers, children)]));
  },
};
