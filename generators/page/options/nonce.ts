import type {OptionConstruct} from '../construct.js';
import {literal} from '../jsx.js';

export const nonce: OptionConstruct = {
  name: 'nonce',
  share: 0.3,
  write(choices, swarm) {
    const text = literal(choices.pick(['R4nd0m', 'a"b&c']));
    return `nonce: ${swarm.hasRelease('19.2.0') && choices.chance(0.2) ? `{script: ${text}}` : text}`;
  },
};
