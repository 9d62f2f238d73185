import type {Choices} from '../../choices.js';
import {Names} from '../builder/names.js';
import {RESERVED, type RouteFile} from './file.js';
import {propsIn} from './inputs.js';
import type {Carrier, Step} from './step.js';
import {expressionStatement, fillHoles, fillNames} from './template.js';

const SPARES: Record<Carrier, (item: string) => string> = {
  array: item => `[${item}]`,
  object: item => `{held: ${item}}`,
  map: item => `new Map([['k', ${item}]])`,
  set: item => `new Set([${item}])`,
  closure: item => fillHoles('() => $in', () => item),
  method: item => `{get: ${SPARES.closure(item)}}`,
  iterator: item => `[${item}].values()`,
  text: () => "'6'",
  test: () => 'false',
  maybe: () => 'null',
};
const CONSTANTS = ['3', '0', '1.5', '-2', '-3.5'];
const EXITS = ['return null;', 'return;', 'return <u>{$other}</u>;', "return 'left';", 'return [$other];'];
/** Names like those that the compiler makes up, or to which it gives a meaning. */
const AWKWARD_NAMES = ['t0', 't1', 't2', '$', '$0', '_temp', '_c', 'c_0', 'bb0', 'setValue', 'user_0', 'undefined_'];

/** A template that may evaluate its hole later, or more than once. */
const REPEATS = /=>|\b(function|for|while|class)\b|\(\) \{/;
/** Babel 1.0.0 declines a function with one of these inside `try`. */
const BRANCHES = /\?|&&|\|\||\b(for|while)\b|[[{,] ?[\w: ]+ = |\(.*, /;

/** The body of a function under construction, in which one value travels from step to step. */
export class Route {
  readonly steps: Step[] = [];
  lines: string[] = [];
  value = '';
  /** What lies under the carriers, and another value like it. */
  core = {isNumber: true, spare: '4'};
  /** What `$on`, `$list` and `$by` stand for. */
  readonly inputs = {on: '$flag', list: '$numbers', by: '$count'};
  /** The route runs for its side effect, or holds a value that will change: nothing of it may be frozen. */
  isOpen = false;
  /** The route throws unless a guard is put around it. */
  isRisky = false;
  /** The value is an element already, to be returned as it is. */
  isElement = false;
  callsHook = false;
  hasExited = false;
  readonly choices: Choices;
  private carriers: {kind: Carrier; isOwn: boolean}[] = [];
  /** So many statements stay at the top of the function, and so many stay where they are for now. */
  private pinned = 0;
  private held = 0;
  private isPinned = false;
  private acts = false;
  private readonly showable = new Map<string, string>();
  private readonly names: Names;
  private readonly awkwardness: number;

  constructor(readonly file: RouteFile) {
    this.choices = file.choices;
    this.names = new Names(file.choices, RESERVED);
    this.awkwardness = file.choices.chance(0.1) ? 0.5 : 0;
  }

  get carrier(): Carrier | undefined {
    return this.carriers.at(-1)?.kind;
  }

  get depth(): number {
    return this.carriers.length;
  }

  get holdsIterator(): boolean {
    return this.carriers.some(({kind}) => kind === 'iterator');
  }

  /** Whether the step fits the value, and keeps the Rules of React. */
  accepts(step: Step): boolean {
    if (step.takes && step.takes !== this.carrier) return false;
    if (step.numeric && (this.carrier || !this.core.isNumber)) return false;
    if (step.consumes && !this.carriers.at(-1)?.isOwn) return false;
    if (step.freezes && (this.isOpen || this.holdsIterator)) return false;
    if (step.hook && this.hasExited) return false;
    if (mustStayAtTop(step) && this.holdsIterator) return false;
    return !this.isRisky || step.guards === true || !mustStayAtTop(step);
  }

  /** `holes` gives the code of further holes that the step has. */
  take(step: Step, holes: Record<string, string> = {}): void {
    const text = step.code.join('\n');
    const isGuard = this.isRisky && step.guards === true;
    const body = isGuard ? this.guardedBody(text) : this.prepare(text);
    if (step.takes) this.carriers.pop();
    const code = this.fill(step, {...holes, in: this.value, var: this.value, body: body.join(' ')});
    this.value = code.pop() as string;
    this.lines.push(...code);

    this.acts = step.acts === true || step.consumes === true || (this.acts && /\$in\b/.test(step.code.at(-1) ?? ''));
    if (step.freezes) for (const carrier of this.carriers) carrier.isOwn = false;
    // What a source gives is a prop, or part of one.
    if (step.gives) this.carriers.push({kind: step.gives, isOwn: !step.freezes && /\$(in|var)\b/.test(text)});
    if (isGuard) this.isRisky = false;
    this.callsHook ||= step.hook;
    this.hasExited ||= step.exits;
    if (step.hook && /@[\w.]*use/.test(this.value)) this.bind();
    if (mustStayAtTop(step)) this.pin();
  }

  /** A step's code, with fresh names and all but the props filled in. */
  fill(step: Step, holes: Record<string, string> = {}): string[] {
    this.steps.push(step);
    const constant = this.choices.pick(CONSTANTS);
    const given: Record<string, string> = {...this.inputs, else: this.spare(), constant, ...holes};
    const codeFor = (hole: string): string | undefined => (hole === 'exit' ? this.choices.pick(EXITS) : given[hole]);
    return fillNames(step.code, word => this.fresh(word)).map(template => {
      const line = fillHoles(template, codeFor);
      if (!line.includes('$deps')) return line;
      const variable = this.lines.length > 0 ? [this.value] : [];
      const dependencies = new Set([...variable, ...propsIn(line).map(prop => `$${prop}`)]);
      return fillHoles(line, hole => (hole === 'deps' ? `[${[...dependencies].join(', ')}]` : undefined));
    });
  }

  /** Gives the value a name, unless it has one. */
  bind(): string {
    if (/^[A-Za-z_$][\w$]*$/.test(this.value)) return this.value;
    const name = this.fresh('value');
    const declaration = `${this.choices.chance(0.85) ? 'const' : 'let'} ${name} = ${this.value};`;
    this.lines.push(declaration);
    if (!this.isOpen && !this.isRisky && !this.holdsIterator) this.showable.set(declaration, name);
    this.acts = false;
    return (this.value = name);
  }

  /** The variables that held the value on its way, are still in sight, and are safe to print. */
  get waypoints(): string[] {
    return this.lines.flatMap(line => this.showable.get(line) ?? []);
  }

  /** Evaluates the value for its side effect alone. */
  drop(): void {
    if (!/^[\w$]+$/.test(this.value)) this.lines.push(expressionStatement(this.value));
    this.acts = false;
  }

  /** Moves the statements that may move into a block. */
  enclose(block: Step): void {
    this.lines.push(...this.fill(block, {do: this.lines.splice(this.floor).join(' ')}));
  }

  /** Whether Babel 1.0.0 would still compile the function with the movable statements in this step. */
  fitsInside(step: Step): boolean {
    return !step.code.some(line => line.includes('try {')) || !BRANCHES.test(this.lines.slice(this.floor).join());
  }

  /** Lets `write` work on another value, and then goes on with the carriers and core that there were. */
  setAside(write: () => void): void {
    const {carriers, core} = this;
    this.carriers = [];
    write();
    this.carriers = carriers;
    this.core = core;
  }

  /** The statements so far stay where they are until `release`, since code after the next steps needs their names. */
  hold(): void {
    this.held = this.lines.length;
  }

  /** What was held moves again, together with all that followed it. If some of that cannot move, none does. */
  release(): void {
    this.held = 0;
    if (this.isPinned) this.pin();
  }

  /** The statements so far never move. What follows may end up in a closure, so it must not change their values. */
  private pin(): void {
    if (this.acts) this.bind();
    for (const carrier of this.carriers) carrier.isOwn = false;
    this.pinned = this.lines.length;
    this.isPinned = true;
  }

  private get floor(): number {
    return Math.max(this.pinned, this.held);
  }

  /** Names the value where the template needs that, and gives the statements that move to its `$body`. */
  private prepare(text: string): string[] {
    if (!/\$(in|var)\b/.test(text)) return [];
    const movable = this.lines.slice(this.floor).join();
    const isKeptOut = text.includes('try {') && BRANCHES.test(movable + this.value);
    // A list of dependencies is either the props that the whole route reads, or the one variable that holds the value.
    const listsDependencies = text.includes('$deps');
    const mayMove = text.includes('$body') && !isKeptOut && !(listsDependencies && this.floor > 0);
    const moves = mayMove && this.choices.chance(0.6);
    const mustBind =
      text.includes('$var') ||
      isKeptOut ||
      (!moves && ((this.acts && REPEATS.test(text)) || (listsDependencies && this.lines.length > 0)));
    if (mustBind || this.choices.chance(0.25)) this.bind();
    return moves ? this.lines.splice(this.floor) : [];
  }

  /** All of a risky route goes inside its guard. */
  private guardedBody(text: string): string[] {
    const body = this.lines.splice(this.floor);
    if (text.includes('$body')) return body;
    if (body.length > 0) this.value = `(() => { ${body.join(' ')} return ${this.value}; })()`;
    return [];
  }

  private spare(): string {
    return this.carriers.reduce((item, {kind}) => SPARES[kind](item), this.core.spare);
  }

  private fresh(word: string): string {
    const isAwkward = !/^[A-Z]|^use|Ref$/.test(word) && this.choices.chance(this.awkwardness);
    return (isAwkward ? this.names.claim(AWKWARD_NAMES) : undefined) ?? this.names.fresh(word);
  }
}

export function mustStayAtTop({hook, exits, code}: Step): boolean {
  return hook || exits || code.some(line => line.includes('$param'));
}
