import type {Choices} from '../../choices.js';

/** What changes between renders, one at a time. Every prop is a function of these. */
interface State {
  /** The input. A route reads it through one prop only, so the props that hold it can all change together. */
  n: number;
  other: number;
  flag: boolean;
  /** While it is false, `user` and `tree` are null and `ids` is empty. */
  ready: boolean;
  numbers: string;
}

/** `named` declares a module-level constant, once for each text, so that what did not change keeps its identity. */
type Prop = (state: State, named: (code: string) => string) => string;

const PROPS: Record<string, Prop> = {
  count: ({n}) => `${n}`,
  text: ({n}) => `'${n}'`,
  children: ({n}) => `${n}`,
  item: ({n, other}, named) =>
    named(`{id: ${n}, kind: 1, rank: ${other}, 'data-id': ${n}, current: ${n}, part: ${named(`{size: ${n}}`)}}`),
  items: ({n}, named) => named(`[${n}]`),
  holder: ({n}, named) => named(`{held: ${n}}`),
  lookup: ({n}, named) => named(`new Map([['k', ${n}]])`),
  read: ({n}, named) => named(`() => ${n}`),
  store: ({n}, named) => named(`{n: ${n}, get: ${named('function () { return this.n; }')}}`),
  maybe: ({n}) => ['null', 'undefined', '0', '3'][n] as string,
  other: ({other}) => `${other}`,
  /** The only prop that a route may assign to. */
  param: ({other}) => `${other}`,
  flag: ({flag}) => `${flag}`,
  boxRef: ({flag}, named) => named(`{current: ${flag}}`),
  notify: ({flag}, named) => named(`value => console.log(${flag}, value)`),
  numbers: ({numbers}, named) => named(numbers),
  ready: ({ready}) => `${ready}`,
  ids: ({ready}, named) => named(ready ? '[1]' : '[]'),
  user: ({ready, n}, named) =>
    ready ? named(`{id: ${n}, tags: [${n}], part: {size: ${n}}, get: () => ${n}}`) : 'null',
  tree: ({ready, flag, n, other}, named) =>
    ready ? named(`{top: ${other}, part: ${flag ? `{size: ${n}, rank: ${other}, leaf: {n: ${n}}}` : 'null'}}`) : 'null',
  page: ({ready, n, other}, named) => named(`{rank: ${other}, user: ${ready ? `{id: ${n}}` : 'undefined'}}`),
};

export const PROP = new RegExp(`\\$(${Object.keys(PROPS).join('|')})\\b`, 'g');
export const PROP_NAMES = Object.keys(PROPS);

/** The props that a text names as `$prop`. */
export function propsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(PROP), match => match[1] as string))];
}

type Change = keyof State | 'nothing';

/** Each switch is thrown and thrown back, with another change in between. */
const EPISODES: Change[][] = [
  ['n'],
  ['n', 'other'],
  ['other', 'n', 'nothing'],
  ['flag', 'other', 'flag'],
  ['ready', 'n', 'ready'],
  ['numbers', 'numbers'],
];
const NUMBERS = ['[1, 2]', '[]', '[3]'];

/** The props of each render, as object literals, and the constants that they name. */
export function drawRenders(choices: Choices, props: readonly string[]): {renders: string[]; constants: string[]} {
  const names = new Map<string, string>();
  const named = (code: string): string => names.get(code) ?? names.set(code, `input${names.size + 1}`).get(code) ?? '';
  const inputs = choices.shuffle([0, 1, 2, 3]);
  const state: State = {
    n: inputs[0] as number,
    other: 1,
    flag: choices.chance(0.75),
    ready: choices.chance(0.75),
    numbers: '[1, 2]',
  };
  const print = (): string => `{${props.map(prop => `${prop}: ${PROPS[prop]?.(state, named)}`).join(', ')}}`;
  const renders = [print()];
  const opening = (['flag', 'ready'] as const).filter(key => !state[key]);
  for (const change of [...opening, ...choices.shuffle(EPISODES).flat()]) {
    if (change === 'n') state.n = inputs[(inputs.indexOf(state.n) + 1) % inputs.length] as number;
    else if (change === 'other') state.other = (state.other % 3) + 1;
    else if (change === 'numbers') state.numbers = NUMBERS[NUMBERS.indexOf(state.numbers) + 1] as string;
    else if (change !== 'nothing') state[change] = !state[change];
    const render = print();
    if (change === 'nothing' || render !== renders.at(-1)) renders.push(render);
  }
  return {renders, constants: Array.from(names, ([code, name]) => `const ${name} = ${code};`)};
}
