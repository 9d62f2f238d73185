import type {Choices} from '../choices.js';
import type {Construct} from './builder/construct.js';
import {constructsIn, type Folder} from './constructs/index.js';

/** Each case leans towards the folders of one theme. Spread evenly, no program would hold enough of any. */
const THEMES: Folder[][] = [
  [],
  ['control', 'mutations'],
  ['control', 'mutations'],
  ['control', 'mutations', 'order'],
  ['aliasing', 'mutations'],
  ['aliasing', 'collections'],
  ['declarations', 'operators'],
  ['hooks', 'events'],
  ['jsx', 'components', 'events'],
  ['calls', 'collections', 'declarations'],
];

export function drawTheme(choices: Choices): Set<Construct> {
  return new Set(choices.pick(THEMES).flatMap(constructsIn));
}
