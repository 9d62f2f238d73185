import type {NodeConstruct} from '../construct.js';

const TAGS = [
  '<meta charSet="utf-8" />',
  '<meta name="viewport" content="width=device-width" />',
  '<meta httpEquiv="x-ua-compatible" content="ie=edge" />',
  '<link rel="author" href="/about" />',
  '<base target="_self" />',
];

export const headTag: NodeConstruct = {
  name: 'head-tag',
  share: 0.7,
  weight: 2,
  leaf: true,
  fits: slot => slot.content === 'head',
  write: ({choices}) => choices.pick(TAGS),
};
