import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {mayWait, within} from '../slot.js';

/** After an update it needs data that the server never read, so that its boundary suspends again. */
export const changingWait: NodeConstruct = {
  name: 'changing-wait',
  share: 0.6,
  weight: 4,
  readsValue: true,
  fits: slot => hasValue(slot) && mayWait(slot) && within(slot, 'boundary'),
  write(page, slot) {
    const hook = page.swarm.hasRelease('19.0.0') && page.choices.chance(0.5);
    const [name, read] = hook
      ? ['UseLater', `${page.module.imported('use')}(data.promise(id))`]
      : ['WaitLater', 'data.read(id)'];
    page.module.component(name, '{data, id, when, children}', [`if (when) ${read};`, 'return children;']);
    const given = ['data={data}', `id="${page.module.addResource("'more'")}"`, `when={${valueIn(page, slot)} > 0}`];
    return element(name, given, page.nodes(slot, 0, 2));
  },
};
