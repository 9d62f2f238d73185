import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {type Content, into, mayWait} from '../slot.js';

const SCAFFOLDS: {tags: string[]; content: Content}[] = [
  {tags: ['table'], content: 'sections'},
  {tags: ['table', 'tbody'], content: 'rows'},
  {tags: ['table', 'tbody', 'tr'], content: 'cells'},
  {tags: ['table', 'colgroup'], content: 'columns'},
  {tags: ['svg'], content: 'svg'},
  {tags: ['math'], content: 'math'},
];

/** Each insertion mode has its own wrapper for late segments. A random tree would reach each of them too seldom. */
export const segmentInScaffold: NodeConstruct = {
  name: 'segment-in-scaffold',
  share: 0.4,
  weight: 6,
  fits: slot => slot.content === 'flow' && mayWait(slot),
  write(page, slot) {
    const inside = into(slot, 'flow', 'boundary');
    const scaffolds = page.choices.some(1, 3, () => {
      const {tags, content} = page.choices.pick(SCAFFOLDS);
      const place = {...into(inside, content), depth: Infinity};
      const parts = [waitFor(page, page.signal(place), [page.node(place)]), ...page.nodes(place, 0, 1)];
      return tags.reduceRight((children, tag) => [element(tag, [], children)], page.choices.shuffle(parts));
    });
    return suspense(page, slot, scaffolds.flat());
  },
};
