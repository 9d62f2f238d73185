import type {AttributeConstruct} from '../construct.js';
import {holdsPhrasing} from '../slot.js';

const NAMES = ['tabIndex', 'data-count', 'rowSpan', 'start', 'span', 'size', 'width'];

/** Some of these are dropped when they are not positive, or not a number. */
export const numberAttribute: AttributeConstruct = {
  name: 'number-attribute',
  fits: holdsPhrasing,
  write: ({choices}) => [choices.pick(NAMES), choices.pick(['0', '1', '-1', '2.5', 'NaN'])],
};
