import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText, mayWait} from '../slot.js';

/** The component renders again at once, and may then suspend with hooks half used. */
export const renderPhaseUpdate: NodeConstruct = {
  name: 'render-phase-update',
  leaf: true,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const statements = [
      'const [count, add] = useReducer((total, step) => total + step, 0);',
      'const doubled = useMemo(() => count * 2, [count]);',
      'if (count < 3) add(1);',
      'return doubled + data.read(id);',
    ];
    const name = page.module.component('Again', '{data, id}', statements, ['useMemo', 'useReducer']);
    return element(name, ['data={data}', `id="${page.resource(slot)}"`]);
  },
};
