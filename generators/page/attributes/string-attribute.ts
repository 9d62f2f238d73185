import type {AttributeConstruct} from '../construct.js';

export const stringAttribute: AttributeConstruct = {
  name: 'string-attribute',
  weight: 2,
  write: (page, slot) => [
    page.choices.pick(['className', 'title', 'data-note', 'aria-label', 'role', 'lang']),
    page.text(slot),
  ],
};
