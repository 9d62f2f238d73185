import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {canAct, hasValue, valueIn} from '../lively.js';

function formsOf(value: string): [control: 'type' | 'toggle' | undefined, tag: string, ...attributes: string[]][] {
  const ignoring = 'onChange={() => {}}';
  return [
    ['toggle', 'input', 'type="checkbox"', `defaultChecked={${value} > 0}`],
    ['toggle', 'input', 'type="checkbox"', `defaultChecked={${value} === 0}`],
    ['toggle', 'input', 'type="radio"', `defaultChecked={${value} > 0}`],
    ['toggle', 'input', 'type="checkbox"', `checked={${value} > 0}`, ignoring],
    ['type', 'input', `value={${value}}`, 'type="number"', ignoring],
    ['type', 'textarea', `value={'v' + ${value}}`, ignoring],
    [undefined, 'select', `value={${value}}`, ignoring],
    [undefined, 'select', 'multiple', `value={[${value}, 2]}`, ignoring],
  ];
}

/** A field whose value, or whose default, changes. A new default must not change what a hydrated field holds, unless it would in a client render. */
export const changingField: NodeConstruct = {
  name: 'changing-field',
  share: 0.6,
  weight: 3,
  leaf: true,
  readsValue: true,
  fits: slot => hasValue(slot) && canAct(slot),
  write(page, slot) {
    const [control, tag, ...attributes] = page.choices.pick(formsOf(valueIn(page, slot)));
    if (control) page.addControl(control);
    return element(
      tag,
      attributes,
      tag === 'select' ? ['<option>0</option>', '<option>1</option>', '<option>2</option>'] : [],
    );
  },
};
