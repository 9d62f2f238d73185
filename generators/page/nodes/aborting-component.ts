import {waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {braced, element} from '../jsx.js';
import {holdsText, mayWait, within} from '../slot.js';

const AFTERWARDS = ['throw pending;', 'throw pending;', 'return data.promise(id);'];

/** A component that gives the whole render up when its data is missing, and then suspends all the same. */
export const abortingComponent: NodeConstruct = {
  name: 'aborting-component',
  share: 0.06,
  weight: 5,
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot) && within(slot, 'boundary'),
  write(page, slot) {
    const {choices, module} = page;
    module.declare('controller', 'const controller = new AbortController();');
    page.options.add('signal: controller.signal');
    const afterwards = page.swarm.hasRelease('19.0.0') ? choices.pick(AFTERWARDS) : AFTERWARDS[0];
    const statements = [
      'try {',
      '  return data.read(id);',
      '} catch (pending) {',
      '  controller.abort();',
      `  ${afterwards}`,
      '}',
    ];
    const name = module.component(module.unique('Impatient'), '{data, id}', statements);
    const parts = [element(name, ['data={data}', `id="${page.resource(slot)}"`]), braced(page.text(slot))];
    return choices.chance(0.6) ? waitFor(page, page.signal(slot), parts) : element('', [], parts);
  },
};
