import type {AttributeConstruct} from '../construct.js';

/** Props that must leave no trace in the HTML. */
const PROPS: [string, string][] = [
  ['onMouseEnter', '() => {}'],
  ['title', 'undefined'],
  ['className', 'null'],
  ['className', 'false'],
  ['data-callback', '() => {}'],
  ['ref', '() => {}'],
  ['suppressContentEditableWarning', 'true'],
];

export const droppedAttribute: AttributeConstruct = {
  name: 'dropped-attribute',
  write: ({choices}) => choices.pick(PROPS),
};
