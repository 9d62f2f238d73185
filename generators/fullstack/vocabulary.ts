import {ATTRIBUTES} from '../page/attributes/index.js';
import type {Vocabulary} from '../page/builder.js';
import {NODES} from '../page/nodes/index.js';
import {TEXTS} from '../page/texts/index.js';
import {PLACEMENTS} from './placements.js';

/** The constructs that break the Rules of React: they throw what is no error, or write to their module while they render. */
const UNRULY = new Set(['aborting-component', 'stuck-fallback']);

export const VOCABULARY: Vocabulary = {
  nodes: [...NODES.filter(({name}) => !UNRULY.has(name)), ...PLACEMENTS],
  texts: TEXTS,
  attributes: ATTRIBUTES,
};
