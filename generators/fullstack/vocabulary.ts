import {ATTRIBUTES} from '../page/attributes/index.js';
import type {Vocabulary} from '../page/builder.js';
import {NODES} from '../page/nodes/index.js';
import {TEXTS} from '../page/texts/index.js';
import {PLACEMENTS} from './placements.js';

/**
 * The first two break the Rules of React. With a server action, React leaves another DOM when it can skip an element
 * that did not change: any update takes the server's `name` off the submit button.
 */
const LEFT_OUT = new Set(['aborting-component', 'stuck-fallback', 'server-action']);

export const VOCABULARY: Vocabulary = {
  nodes: [...NODES.filter(({name}) => !LEFT_OUT.has(name)), ...PLACEMENTS],
  texts: TEXTS,
  attributes: ATTRIBUTES,
};
