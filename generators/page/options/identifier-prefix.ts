import type {OptionConstruct} from '../construct.js';
import {literal} from '../jsx.js';

export const identifierPrefix: OptionConstruct = {
  name: 'identifier-prefix',
  share: 0.1,
  write: choices => `identifierPrefix: ${literal(choices.pick(['app', 'x-', 'é']))}`,
};
