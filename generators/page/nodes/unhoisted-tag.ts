import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing} from '../slot.js';

const TAGS = [
  '<meta itemProp="name" content="kept" />',
  '<link itemProp="url" rel="help" href="/kept" />',
  '<link rel="stylesheet" href="/plain.css" />',
  '<link rel="help" href="/watched" onLoad={() => {}} />',
];

/** Each has a prop, or lacks one, that keeps it in its place. */
export const unhoistedTag: NodeConstruct = {
  name: 'unhoisted-tag',
  leaf: true,
  fits: holdsPhrasing,
  write: ({choices}) => choices.pick(TAGS),
};
