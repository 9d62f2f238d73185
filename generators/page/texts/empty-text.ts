import type {TextConstruct} from '../construct.js';

export const emptyText: TextConstruct = {
  name: 'empty-text',
  write: () => "''",
};
