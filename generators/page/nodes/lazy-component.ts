import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {mayWait} from '../slot.js';

/** Kept per promise, so that no render finds it loaded by an earlier one. */
export const lazyComponent: NodeConstruct = {
  name: 'lazy-component',
  fits: mayWait,
  write(page, slot) {
    page.module.declare('loaded', 'const loaded = new WeakMap();');
    // A component made during a render would be a new one each time, unless a compiler moves it out.
    page.module.declare('Arrived', 'const Arrived = props => props.children;');
    const statements = [
      'const promise = data.promise(id);',
      'if (!loaded.has(promise)) loaded.set(promise, lazy(() => promise.then(() => ({default: Arrived}))));',
      'const Loaded = loaded.get(promise);',
      'return <Loaded>{children}</Loaded>;',
    ];
    const name = page.module.component('Lazy', '{data, id, children}', statements, ['lazy']);
    return element(name, ['data={data}', `id="${page.signal(slot)}"`], page.nodes(slot));
  },
};
