import type {OptionConstruct} from '../construct.js';
import {literal} from '../jsx.js';

export const nonce: OptionConstruct = {
  name: 'nonce',
  share: 0.06,
  write: choices => `nonce: ${literal(choices.pick(['R4nd0m', 'a"b&c']))}`,
};
