import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {canAct, LIVELY, ownPart} from '../lively.js';

const FIELDS: {control?: 'type' | 'toggle'; tag: string; given: string[]; prop: string; initial: string[]}[] = [
  {control: 'type', tag: 'input', given: [], prop: 'value', initial: ["''", "'old'"]},
  {control: 'type', tag: 'input', given: ['type="number"'], prop: 'value', initial: ["''", '0']},
  {control: 'type', tag: 'input', given: ['type="email"', 'name="mail"'], prop: 'value', initial: ["''"]},
  {control: 'type', tag: 'textarea', given: [], prop: 'value', initial: ["''", "''", "'old'"]},
  {control: 'toggle', tag: 'input', given: ['type="checkbox"'], prop: 'checked', initial: ['false', 'true']},
  {control: 'toggle', tag: 'input', given: ['type="radio"'], prop: 'checked', initial: ['false']},
  {tag: 'select', given: [], prop: 'value', initial: ["'a'", "'b'"]},
];

/** A field, controlled or not, whose handler shows what the user has entered. */
export const liveField: NodeConstruct = {
  name: 'live-field',
  needs: LIVELY,
  share: 0.45,
  weight: 4,
  leaf: true,
  fits: canAct,
  write(page, slot) {
    const {choices, module} = page;
    const {control, tag, given, prop, initial} = choices.pick(FIELDS);
    const start = choices.pick(initial);
    const held = choices.chance(0.4)
      ? `${prop}={entered}`
      : `default${prop === 'value' ? 'Value' : 'Checked'}={${start}}`;
    const options = tag === 'select' ? ['<option>a</option>', '<option>b</option>', '<option>c</option>'] : [];
    const field = element(tag, [...given, held, `onChange={event => setEntered(event.target.${prop})}`], options);
    if (control) page.addControl(control);
    return ownPart(
      page,
      {...slot, values: []},
      'Field',
      [`const [entered, setEntered] = ${module.imported('useState')}(${start});`],
      [field, '{String(entered)}'],
    );
  },
};
