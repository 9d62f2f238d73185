import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {canAct, LIVELY, ownPart} from '../lively.js';

/** React restores every button of a controlled group after one of them has changed. */
export const radioGroup: NodeConstruct = {
  name: 'radio-group',
  needs: LIVELY,
  share: 0.15,
  weight: 2,
  leaf: true,
  fits: canAct,
  write(page, slot) {
    const {choices, module} = page;
    const [name, first] = [module.unique('g'), choices.integer(0, 2)];
    const isControlled = choices.chance(0.5);
    const radios = [0, 1].map(index => {
      const held = isControlled ? `checked={chosen === ${index}}` : `defaultChecked={${first === index}}`;
      page.addControl('toggle');
      return element('input', ['type="radio"', `name="${name}"`, held, `onChange={() => choose(${index})}`]);
    });
    return ownPart(
      page,
      {...slot, values: []},
      'Radios',
      [`const [chosen, choose] = ${module.imported('useState')}(${first});`],
      [...radios, '{chosen}'],
    );
  },
};
