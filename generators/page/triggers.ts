import type {PageBuilder} from './builder.js';
import {element} from './jsx.js';
import {button, canAct} from './lively.js';
import type {Slot} from './slot.js';

/** What sets a change off: a control to render, or a statement of the component. */
export interface Trigger {
  statements: string[];
  nodes: string[];
}

/** Something that runs `statement`: the user, or an effect once the component has mounted. */
export function drawTrigger(page: PageBuilder, slot: Slot, statement: string): Trigger {
  const {choices, module} = page;
  const handler = `() => { ${statement}; }`;
  if (!canAct(slot) || choices.chance(0.25)) {
    // StrictMode runs an effect twice, and in hydration it does not. A layout effect runs again whenever its boundary shows.
    const once = `const ran = ${module.imported('useRef')}(false);`;
    const effect = module.imported(choices.pick(['useEffect', 'useEffect', 'useLayoutEffect']));
    return {
      statements: [once, `${effect}(() => { if (!ran.current) ${statement}; ran.current = true; }, []);`],
      nodes: [],
    };
  }
  const kind = choices.pick(['click', 'click', 'click', 'click', 'hover', 'toggle', 'type'] as const);
  if (kind === 'click') return {statements: [], nodes: [button(page, handler)]};
  page.addControl(kind);
  if (kind === 'hover') {
    const event = choices.pick(['onMouseEnter', 'onMouseOver', 'onPointerEnter', 'onPointerOver']);
    return {statements: [], nodes: [element('mark', [`${event}={${handler}}`])]};
  }
  return {
    statements: [],
    nodes: [element('input', [...(kind === 'toggle' ? ['type="checkbox"'] : []), `onChange={${handler}}`])],
  };
}
