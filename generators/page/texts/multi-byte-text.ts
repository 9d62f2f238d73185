import type {TextConstruct} from '../construct.js';
import {literal} from '../jsx.js';

export const multiByteText: TextConstruct = {
  name: 'multi-byte-text',
  write: choices => literal(choices.pick(['é', '€', '日本語', '😀', 'a\u2028b', 'e\u0301', '👩\u200d🔬', 'a\ufeff'])),
};
