import type {NodeConstruct} from '../construct.js';

export const nothing: NodeConstruct = {
  name: 'nothing',
  leaf: true,
  fits: () => true,
  write: ({choices}) => choices.pick(['{null}', '{undefined}', '{false}', '{true}', '{[]}', '<></>']),
};
