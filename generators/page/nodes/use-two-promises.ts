import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, mayWait} from '../slot.js';

/** React keeps a component's promises by position, across its attempts. */
export const useTwoPromises: NodeConstruct = {
  name: 'use-two-promises',
  since: '19.0.0',
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const returned = 'return use(data.promise(first)) + use(data.promise(second));';
    const name = page.module.component('Pair', '{data, first, second}', [returned], ['use']);
    return element(name, ['data={data}', `first="${page.resource(slot)}"`, `second="${page.resource(slot)}"`]);
  },
};
