import type {PageBuilder} from '../builder.js';
import {suspense} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {button, canAct, LIVELY, ownPart} from '../lively.js';
import {into, mayWait, type Slot} from '../slot.js';

/** One hook: its statements, what it shows, and what a click does to it. Each has names of its own. */
interface HookUse {
  hooks: string[];
  since?: string;
  statements: string;
  shown?: string;
  action?: string;
}

const USES: HookUse[] = [
  {
    hooks: ['useState'],
    statements: 'const [count, setCount] = useState(0);',
    shown: 'count',
    action: 'setCount(old => old + 1);',
  },
  {
    hooks: ['useReducer'],
    statements: 'const [total, add] = useReducer((old, step) => old + step, 1, first => first * 2);',
    shown: 'total',
    action: 'add(2);',
  },
  {hooks: ['useId'], statements: 'const id = useId();', shown: 'id'},
  {hooks: ['useMemo'], statements: 'const doubled = useMemo(() => turn * 2, [turn]);', shown: 'doubled'},
  {hooks: ['useCallback'], statements: 'const latest = useCallback(() => turn, [turn]);', shown: 'latest()'},
  {hooks: ['useRef'], statements: "const held = useRef('held');", shown: 'held.current'},
  {hooks: ['useDeferredValue'], statements: 'const deferred = useDeferredValue(turn);', shown: 'deferred'},
  {
    hooks: ['useDeferredValue'],
    since: '19.0.0',
    statements: "const eventually = useDeferredValue('final', 'first');",
    shown: 'eventually',
  },
  {hooks: ['useDebugValue'], statements: 'useDebugValue(turn);'},
  {hooks: ['useInsertionEffect'], statements: 'useInsertionEffect(() => () => {}, [turn]);'},
  {
    hooks: ['useEffect', 'useState'],
    statements: 'const [seen, setSeen] = useState(-1);\nuseEffect(() => setSeen(turn), [turn]);',
    shown: 'seen',
  },
  {
    hooks: ['useLayoutEffect', 'useState'],
    statements: 'const [laid, setLaid] = useState(-1);\nuseLayoutEffect(() => setLaid(turn), [turn]);',
    shown: 'laid',
  },
  {
    hooks: ['useImperativeHandle', 'useRef'],
    statements: 'const handle = useRef(null);\nuseImperativeHandle(handle, () => ({turn}), [turn]);',
  },
  {
    hooks: ['useSyncExternalStore'],
    statements: "const side = useSyncExternalStore(() => () => {}, () => 'client', () => 'server');",
    shown: 'side',
  },
  {
    hooks: ['useState'],
    statements: 'const [last, setLast] = useState(-1);\nif (last !== turn) setLast(turn);',
    shown: 'last',
  },
  {
    hooks: ['useOptimistic', 'startTransition'],
    since: '19.0.0',
    statements: 'const [hoped, hope] = useOptimistic(turn);',
    shown: 'hoped',
    action: 'startTransition(() => hope(99));',
  },
  {
    hooks: ['useActionState', 'startTransition'],
    since: '19.0.0',
    statements: 'const [done, act, acting] = useActionState(async old => old + 1, 0);',
    shown: 'done + String(acting)',
    action: 'startTransition(act);',
  },
  {
    hooks: ['useEffect', 'useEffectEvent', 'useState'],
    since: '19.2.0',
    statements:
      'const [told, setTold] = useState(-1);\nconst tell = useEffectEvent(() => setTold(turn));\nuseEffect(() => tell(), [turn]);',
    shown: 'told',
  },
];
const TRANSITION: HookUse = {
  hooks: ['useTransition'],
  statements: 'const [pending, start] = useTransition();',
  shown: 'String(pending)',
};

/** Each way of suspending: on the server's data, on data that only an update needs, or on a promise that the update makes. */
function suspensions(page: PageBuilder, slot: Slot): string[] {
  const {choices, module, swarm} = page;
  const use = (promise: string): string => `${module.imported('use')}(${promise});`;
  const wait = (key: string): string =>
    swarm.hasRelease('19.0.0') && choices.chance(0.6) ? use(`data.promise('${key}')`) : `data.read('${key}');`;
  return choices.some(1, 2, () => {
    if (swarm.hasRelease('19.0.0') && choices.chance(0.45)) return `if (promise) ${use('promise')}`;
    return choices.chance(0.6) ? wait(page.signal(slot)) : `if (turn > 0) ${wait(module.addResource("'more'"))}`;
  });
}

/** Hooks of every kind, before and after every way of suspending. React replays such a component with its hooks half used. */
export const hookMix: NodeConstruct = {
  name: 'hook-mix',
  needs: LIVELY,
  share: 0.55,
  weight: 6,
  leaf: true,
  fits: slot => canAct(slot) && mayWait(slot),
  write(page, slot) {
    const {choices, module, swarm} = page;
    const inside = into(slot, slot.content, 'boundary');
    const manner = choices.pick(['urgent', 'startTransition', 'start', 'start']);
    const available = USES.filter(({since}) => since === undefined || swarm.hasRelease(since));
    const uses = [
      ...choices.shuffle(available).slice(0, choices.integer(1, 4)),
      ...(manner === 'start' ? [TRANSITION] : []),
    ];
    for (const hook of [...uses.flatMap(({hooks}) => hooks), 'useState']) module.imported(hook);
    const next = manner === 'urgent' ? 'next();' : `${manner === 'start' ? manner : module.imported(manner)}(next);`;
    const handler = `() => { ${[...uses.flatMap(({action}) => action ?? []), next].join(' ')} }`;
    const shown = `{[turn${uses.flatMap(use => (use.shown ? [`, ${use.shown}`] : [])).join('')}].join(' ')}`;
    const body = [
      ...choices.shuffle([...uses.map(({statements}) => statements), ...suspensions(page, inside)]),
      `return ${button(page, handler, [shown])};`,
    ];
    const inner = module.component(module.unique('Hooks'), '{data, turn, promise, next}', body);
    const wrapper = choices.pick([undefined, undefined, 'memo', 'forwardRef']);
    const name = wrapper
      ? module.declare(`Wrapped${inner}`, `const Wrapped${inner} = ${module.imported(wrapper)}(${inner});`)
      : inner;
    const promise = choices.pick([
      'Promise.resolve()',
      'Promise.resolve()',
      'new Promise(resolve => setTimeout(resolve, 40))',
    ]);
    const state = [
      'const [[turn, promise], setTurn] = useState([0, null]);',
      `const next = () => { const made = ${promise}; setTurn(([old]) => [old + 1, made]); };`,
    ];
    const content = element(name, ['data={data}', 'turn={turn}', 'promise={promise}', 'next={next}']);
    return ownPart(page, {...slot, values: []}, 'Turns', state, [
      suspense(page, {...slot, values: [], depth: Infinity}, [content]),
    ]);
  },
};
