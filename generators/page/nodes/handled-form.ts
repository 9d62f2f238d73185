import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {LIVELY, ownPart} from '../lively.js';
import {into, withValue, within} from '../slot.js';
import {drawState} from '../states.js';

/** A form that is sent by a handler, as before actions. */
export const handledForm: NodeConstruct = {
  name: 'handled-form',
  needs: LIVELY,
  share: 0.25,
  weight: 3,
  fits: slot => slot.content === 'flow' && !within(slot, 'form', 'interactive', 'noscript'),
  write(page, slot) {
    const value = page.module.unique('n');
    const {statements, increase} = drawState(page, value);
    const resets = page.swarm.hasRelease('19.0.0') && page.choices.chance(0.4);
    const reset = (): string =>
      ` ${page.module.imported('startTransition')}(() => ${page.module.imported('requestFormReset', 'react-dom')}(event.target));`;
    for (const control of ['submit', 'click', 'type'] as const) page.addControl(control);
    const handler = `onSubmit={event => { event.preventDefault(); ${increase};${resets ? reset() : ''} }}`;
    const children = [
      '<input defaultValue="note" />',
      '<button />',
      page.changing(withValue(into(slot, 'flow', 'form'), value)),
    ];
    return ownPart(page, slot, 'Form', statements, [element('form', [handler], children)]);
  },
};
