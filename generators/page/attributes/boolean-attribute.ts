import type {AttributeConstruct} from '../construct.js';
import {holdsPhrasing} from '../slot.js';

const NAMES = ['hidden', 'itemScope', 'draggable', 'spellCheck', 'aria-hidden', 'data-on'];

export const booleanAttribute: AttributeConstruct = {
  name: 'boolean-attribute',
  fits: holdsPhrasing,
  write: ({choices}) => [choices.pick(NAMES), choices.pick(['true', 'false', 'null'])],
};
