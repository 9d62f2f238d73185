import type {PageBuilder} from './builder.js';

/** A number in a component's state, and the statement that adds one to it. */
export interface State {
  statements: string[];
  increase: string;
  /** Expressions worth showing beside it, such as whether a transition is pending. */
  shown: string[];
}

type Writer = (value: string, react: (name: string, from?: string) => string) => State;

const plain = (value: string, react: (name: string) => string): string =>
  `const [${value}, ${setterOf(value)}] = ${react('useState')}(0);`;
const add = (value: string): string => `${setterOf(value)}(old => old + 1)`;

function setterOf(value: string): string {
  return `set${value.toUpperCase()}`;
}

/** Each way in which an app changes its state. Every one adds to the old value, so that the order of updates is all the same. */
const WRITERS: {since: string; weight: number; write: Writer}[] = [
  {
    since: '18.0.0',
    weight: 5,
    write: (value, react) => ({statements: [plain(value, react)], increase: add(value), shown: []}),
  },
  {
    since: '18.0.0',
    weight: 3,
    write: (value, react) => ({
      statements: [plain(value, react)],
      increase: `${react('startTransition')}(() => ${add(value)})`,
      shown: [],
    }),
  },
  {
    since: '18.0.0',
    weight: 2,
    write: (value, react) => ({
      statements: [plain(value, react), `const [pending, start] = ${react('useTransition')}();`],
      increase: `start(() => ${add(value)})`,
      shown: ['String(pending)'],
    }),
  },
  {
    since: '18.0.0',
    weight: 1,
    write: (value, react) => ({
      statements: [`const [${value}, dispatch] = ${react('useReducer')}((total, step) => total + step, 0);`],
      increase: 'dispatch(1)',
      shown: [],
    }),
  },
  {
    since: '18.0.0',
    weight: 2,
    write: (value, react) => ({
      statements: [
        `const [now, setNow] = ${react('useState')}(0);`,
        `const ${value} = ${react('useDeferredValue')}(now);`,
      ],
      increase: 'setNow(old => old + 1)',
      shown: ['now'],
    }),
  },
  {
    since: '18.0.0',
    weight: 1,
    write: (value, react) => ({
      statements: [plain(value, react)],
      increase: `setTimeout(() => ${add(value)}, 50)`,
      shown: [],
    }),
  },
  {
    since: '19.0.0',
    weight: 1,
    write: (value, react) => ({
      statements: [plain(value, react)],
      increase: `queueMicrotask(() => ${react('flushSync', 'react-dom')}(() => ${add(value)}))`,
      shown: [],
    }),
  },
  {
    since: '19.0.0',
    weight: 2,
    write: (value, react) => ({
      statements: [
        `const [${value}, act, pending] = ${react('useActionState')}(async old => old + 1, 0);`,
        `const [hoped, hope] = ${react('useOptimistic')}(${value}, old => old + 1);`,
      ],
      increase: `${react('startTransition')}(() => { hope(); act(); })`,
      shown: ['hoped', 'String(pending)'],
    }),
  },
];

export function drawState({choices, swarm, module}: PageBuilder, value: string): State {
  const {write} = choices.weighted(
    WRITERS.filter(({since}) => swarm.hasRelease(since)),
    ({weight}) => weight,
  );
  return write(value, (name, from) => module.imported(name, from));
}
