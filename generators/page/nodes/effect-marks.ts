import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {LIVELY} from '../lively.js';
import {holdsPhrasing, into} from '../slot.js';

const MARKS = [
  ['Reffed', "return <span ref={node => { if (node) node.dataset.held = 'yes'; }}>{children}</span>;"],
  ...['useEffect', 'useLayoutEffect'].map(hook => [
    hook === 'useEffect' ? 'Effected' : 'LaidOut',
    'const own = useRef(null);',
    `${hook}(() => {`,
    '  const {dataset} = own.current;',
    '  dataset.live = Number(dataset.live ?? 0) + 1;',
    '  return () => { dataset.live--; };',
    '}, []);',
    'return <span ref={own}>{children}</span>;',
  ]),
];

/** Writes into the DOM how many of its effects are running, so that one that is lost, doubled or never cleaned up shows. */
export const effectMarks: NodeConstruct = {
  name: 'effect-marks',
  needs: LIVELY,
  share: 0.3,
  weight: 3,
  fits: holdsPhrasing,
  write(page, slot) {
    const [name = '', ...statements] = page.choices.pick(MARKS);
    const hooks = new Set(statements.join().match(/\buse\w+/g));
    return element(
      page.module.component(name, '{children}', statements, [...hooks]),
      [],
      page.nodes(into(slot, 'phrasing'), 0, 2),
    );
  },
};
