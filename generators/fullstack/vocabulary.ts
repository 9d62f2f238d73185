import {ATTRIBUTES} from '../page/attributes/index.js';
import type {Vocabulary} from '../page/builder.js';
import {NODES} from '../page/nodes/index.js';
import {TEXTS} from '../page/texts/index.js';
import {PLACEMENTS} from './placements.js';

/**
 * The part of the page generator that is about components, data and state. The rest is about HTML, which is the same
 * to a compiler, and some of it behaves differently, by design, when React can skip an element that did not change.
 */
export const PAGE_CONSTRUCT_NAMES = new Set(
  `adjacent-texts array-child block boundary boundary-in-fallback class-component context-provider context-reader
  context-update counter-button effect-update external-store fragment id-parent inline iterable-child list list-item
  late-part nothing number-child own-component paragraph partial-boundary plain-text promise-child rejection
  sibling-boundaries state-hooks suspending-fallback text-input toggle-button transparent-wrapper use-id use-promise
  use-two-promises wait wrapped-component
  empty-text long-text multi-byte-text word boolean-attribute number-attribute string-attribute style-attribute`.split(
    /\s+/,
  ),
);

const isShared = ({name}: {name: string}): boolean => PAGE_CONSTRUCT_NAMES.has(name);

export const VOCABULARY: Vocabulary = {
  nodes: [...NODES.filter(isShared), ...PLACEMENTS],
  texts: TEXTS.filter(isShared),
  attributes: ATTRIBUTES.filter(isShared),
};
