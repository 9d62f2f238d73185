import {BLOCKS} from './blocks.js';
import {CHANGES, ORDERS, TARGETS} from './changes.js';
import {CONTAINERS} from './containers.js';
import {FRAMES, HEADERS, SURROUNDINGS} from './frames.js';
import {POSITIONS} from './positions.js';
import {PRIMITIVES} from './primitives.js';
import {CONDITIONS, CONSTANTS, PRESENCE_TESTS, RISKY_READS, SOURCES} from './sources.js';
import {USES} from './uses.js';

/** The steps that take a value and give one. */
export const LINKS = [...POSITIONS, ...CONTAINERS, ...PRIMITIVES];

/** Every step. A block is here twice, since it is also a position. */
export const STEPS = [
  ...[SOURCES, CONSTANTS, CONDITIONS, RISKY_READS, PRESENCE_TESTS, TARGETS].flat(),
  ...[LINKS, BLOCKS, CHANGES, ORDERS, USES, FRAMES, SURROUNDINGS, HEADERS].flat(),
];
