import type {PageBuilder} from '../builder.js';
import {streamed} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {attribute, element, literal} from '../jsx.js';
import {holdsPhrasing, into, within, type Slot} from '../slot.js';

/** The server marks the chosen option, wherever and whenever it is rendered. */
export const select: NodeConstruct = {
  name: 'select',
  weight: 2,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'interactive'),
  write: (page, slot) => streamed(page, slot, place => writeSelect(page, place)),
};

function writeSelect(page: PageBuilder, slot: Slot): string {
  const before = page.optionValues.length;
  const options = page.nodes(into(slot, 'options'));
  const values = page.choices.shuffle(page.optionValues.splice(before)).map(value => literal(value));
  const multiple = page.choices.chance(0.3);
  const value = multiple ? `[${values.slice(0, 2).join(', ')}]` : (values[0] ?? "'none'");
  const chosen = page.choices.pick([
    [attribute('defaultValue', value)],
    [attribute('value', value), 'onChange={() => {}}'],
  ]);
  return element('select', multiple ? ['multiple', ...chosen] : chosen, options);
}
