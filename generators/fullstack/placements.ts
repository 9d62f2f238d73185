import type {NodeConstruct} from '../page/construct.js';
import {holdsPhrasing, mayWait, type Slot, within} from '../page/slot.js';
import type {GeneratedModule} from '../program/module.js';

/** Carries the props of each render from the root to wherever the page puts the generated component. */
export const PROPS = 'GivenProps';

const fits = (slot: Slot): boolean => holdsPhrasing(slot) && !within(slot, 'interactive', 'form');

/** The generated component, as an element. */
export const placedComponent: NodeConstruct = {
  name: 'placed-component',
  share: 1,
  leaf: true,
  fits,
  write: () => '<Placed />',
};

/** The generated code, in a component that then suspends: its cache is written by a render that does not finish. */
export const suspendingComponent: NodeConstruct = {
  name: 'suspending-component',
  share: 0.6,
  leaf: true,
  fits: slot => fits(slot) && mayWait(slot),
  write: (page, slot) => `<Suspending data={data} id="${page.signal(slot)}" />`,
};

export const PLACEMENTS: readonly NodeConstruct[] = [placedComponent, suspendingComponent];

/** The components that the placements in `page` name. With `use`, React replays a render that suspended. */
export function declarePlacements(page: string, {name, declarations}: GeneratedModule, withUse: boolean): string[] {
  const element = `<${name} {...useContext(${PROPS})} />`;
  const isPlainFunction = declarations.includes(`\nfunction ${name}(`) || declarations.startsWith(`function ${name}(`);
  const suspending = [
    ...(isPlainFunction ? [`const useGenerated = ${name};`] : []),
    'function Suspending({data, id}) {',
    `  const node = ${isPlainFunction ? `useGenerated(useContext(${PROPS}))` : element};`,
    withUse ? '  use(data.promise(id));' : '  data.read(id);',
    '  return node;',
    '}',
  ];
  return [
    ...(page.includes('<Placed ') ? [`function Placed() {\n  return ${element};\n}`] : []),
    ...(page.includes('<Suspending ') ? [suspending.join('\n')] : []),
  ];
}
