import type {Reducer} from '../../types.js';

export const toyReducer: Reducer = {
  reductions: [
    {
      name: 'drop a word',
      candidates: ({source}) =>
        [...source.matchAll(/(['"])\w+\1,?\s*/g)].map(({0: word, index}) => [
          {start: index, end: index + word.length, text: ''},
        ]),
    },
  ],
  violations: () => [],
};
