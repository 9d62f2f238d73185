import type {NodeConstruct} from '../construct.js';

export const tableColumn: NodeConstruct = {
  name: 'table-column',
  share: 1,
  weight: 6,
  leaf: true,
  fits: slot => slot.content === 'columns',
  write: (page, slot) => page.host('col', slot, [], [`span={${page.choices.integer(1, 3)}}`]),
};
