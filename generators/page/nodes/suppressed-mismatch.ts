import type {NodeConstruct} from '../construct.js';
import {holdsPhrasing} from '../slot.js';

const FORMS = [
  '<time suppressHydrationWarning>{typeof document}</time>',
  '<time suppressHydrationWarning title={typeof document} />',
  '<time suppressHydrationWarning>{typeof document}{"!"}</time>',
];

/** Server and client disagree on purpose, as over the time of day. */
export const suppressedMismatch: NodeConstruct = {
  name: 'suppressed-mismatch',
  share: 0.05,
  leaf: true,
  fits: holdsPhrasing,
  write: ({choices}) => choices.pick(FORMS),
};
