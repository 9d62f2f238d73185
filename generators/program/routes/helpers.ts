/** The module-level declarations that a template can name with `@`. They may name each other, and React's exports. */
export const HELPERS: Record<string, string> = {
  print: `function print(value) {
  return JSON.stringify(value, (_, part) => {
    if (typeof part === 'function') return [part()];
    if (@isValidElement(part)) return 'element';
    if (part instanceof Map || part instanceof Set) return [...part];
    return part === undefined || part !== part ? '<' + part + '>' : part;
  });
}`,
  Show: 'const Show = ({value}) => @print(value);',
  ShowAll: 'const ShowAll = props => @print(props);',
  Render: 'const Render = ({render, children}) => (render ?? children)();',
  Slot: 'const Slot = ({icon, children}) => icon ?? children;',
  Press: "const Press = ({onPress}) => @createElement('button', {onClick: () => onPress(1)});",
  Kept: 'const Kept = @memo(({value}) => @print(value));',
  Stateful: 'function Stateful({first}) {\n  const [kept] = @useState(first);\n  return kept;\n}',
  Parts: 'const Parts = {Show: @Show, Inner: {Show: @Show}};',
  Odd: "const Odd = () => 'odd';",
  Even: "const Even = () => 'even';",
  Level: 'const Level = @createContext(2);',
  ShowLevel: 'const ShowLevel = () => @print(@useContext(@Level));',
  useSame: 'const useSame = value => value;',
  usePair: 'const usePair = (a, b) => [a, b];',
  useField: 'const useField = value => ({held: value});',
  useResultOf: 'const useResultOf = make => make();',
  Hooks: 'const Hooks = {useSame: @useSame};',
  useToggle:
    'function useToggle() {\n  const [isOn, setOn] = @useState(false);\n  return [isOn, () => setOn(!isOn)];\n}',
  never: 'const never = () => () => {};',
  same: 'const same = value => value;',
  second: 'const second = (a, b) => b;',
  all: 'const all = (...values) => values;',
  call: 'const call = (fn, ...values) => fn(...values);',
  callIf: 'const callIf = (test, fn, otherwise) => (test ? fn() : otherwise);',
  twice: 'const twice = fn => (fn(), fn());',
  first: 'const first = ([item]) => item;',
  heldBy: 'const heldBy = box => box.held;',
  boxed: 'const boxed = held => ({held});',
  put: 'const put = (box, value) => void (box.held = value);',
  append: 'const append = (list, value) => void list.push(value);',
  bump: 'const bump = (record, by) => (record.n += by);',
  makeList: 'const makeList = () => [2, 1];',
  makeRecord: 'const makeRecord = () => ({n: 1, m: 2});',
  double: 'const double = n => n * 2;',
  isOdd: 'const isOdd = n => n % 2 === 1;',
  failIf: 'function failIf(test, value) {\n  if (test) throw value;\n}',
  later: 'const later = async value => value;',
  tools: 'const tools = {same: @same, call: @call, append: @append, base: 2, plus(n) { return this.base + n; }};',
  Box: 'class Box {\n  constructor(held) { this.held = held; }\n}',
  Counter: 'class Counter {\n  n = 0;\n  add(by) { this.n += by; return this; }\n  set total(n) { this.n = n; }\n}',
  Filler: 'class Filler {\n  constructor(list, item) { list.push(item); }\n}',
  words: 'const words = (parts, ...values) => parts.raw.join() + values.join();',
  lock: "const lock = (tag, value) => ({[Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => console.log(tag, value)});",
  // The compiler keeps the operands of a function of this name in one memo block.
  fbt: 'const fbt = Object.assign(parts => parts, {param: (name, value) => value});',
  SCALE: 'const SCALE = 3;',
  PRIMES: 'const PRIMES = [2, 3, 5, 7];',
  NAMES: 'const NAMES = {0: 5, 1: 2, 2: 3, 3: 0};',
  Size: 'enum Size {\n  Small,\n  Large = 3,\n}',
  assertPresent:
    'function assertPresent(value: unknown): asserts value {\n  if (value === Symbol) throw new Error();\n}',
  marked:
    "const marked = (type, props, ...children) =>\n  @createElement(type, typeof type === 'string' ? {...props, 'data-marked': ''} : props, ...children);",
};
