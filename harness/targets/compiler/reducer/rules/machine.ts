import type * as t from '@babel/types';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {contains, nodesOf} from '../../../../syntax/tree.js';
import {ANY, fieldOf, type Kind, type Moment, Path, reachable, Thing, type Value} from './values.js';

/** How often one function is run later, as a handler, an effect or a child. A third run would show no broken rule that two do not. */
const MAX_LATER_RUNS = 3;

/** The parts of the interpreter call each other through this. */
export interface Interpreter {
  evaluate(machine: Machine, node: t.Node): Value;
  execute(machine: Machine, node: t.Node): void;
  call(machine: Machine, site: t.Node, callee: Value, parameters: readonly Value[], self?: Value): Value;
}

/** The states in which the code reached a `return` or a `throw`, and all values that it may have returned or thrown. */
export interface Exit {
  paths: Path[];
  value: Value;
}

/** The state of an abstract run of a case, and the rules that each read, write and capture must keep. */
export class Machine {
  path = new Path();
  moment: Moment = 'module';
  steps = 0;
  /** Innermost last. */
  readonly calls: {code: t.Function; self: Value; exit: Exit}[] = [];
  readonly catches: Exit[] = [];
  readonly jumps = new Map<t.Node, Path[]>();
  readonly tasks: (() => void)[] = [];
  readonly reached = new Set<t.Node>();
  /** Stands for every context. It holds each value that any provider was given. */
  readonly context = new Thing('a hook result', 'module');
  readonly broken = new Map<t.Node, Set<string>>();
  private readonly declaredAt = new Map<Binding, Moment>();
  private readonly laterRuns = new Map<t.Node, string[]>();
  private readonly changing = new Set<Thing | Binding>();
  private readonly reads: {node: t.Node; moment: Moment; source: Binding; value: Value}[] = [];

  constructor(private readonly interpreter: Interpreter) {}

  evaluate(node: t.Node | null | undefined): Value {
    this.steps++;
    return node && !this.path.hasEnded ? this.interpreter.evaluate(this, node) : [];
  }

  execute(node: t.Node | null | undefined): void {
    if (node && !this.path.hasEnded) this.interpreter.execute(this, node);
  }

  call(site: t.Node, callee: Value, parameters: readonly Value[], self?: Value): Value {
    return this.interpreter.call(this, site, callee, parameters, self);
  }

  make(kind: Kind, contents: Value = []): Thing {
    return new Thing(kind, this.moment).hold(ANY, contents);
  }

  report(node: t.Node, rule: string): void {
    this.broken.set(node, (this.broken.get(node) ?? new Set<string>()).add(rule));
  }

  /** Runs each branch from the present state, and goes on with what any of them may leave. */
  branch<T>(...branches: (() => T)[]): T[] {
    const start = this.path;
    const ends: Path[] = [];
    const results = branches.map((run, index) => {
      this.path = index === branches.length - 1 ? start : start.copy();
      const result = run();
      ends.push(this.path);
      return result;
    });
    this.path = Path.join(ends);
    return results;
  }

  maybe(run: () => Value | void): Value {
    return this.branch(run, () => [])[0] ?? [];
  }

  /** Calls each function of `callee` once the present render or event is over. */
  later(moment: Moment, callee: Value, parameters: readonly Value[], then?: (result: Value) => void): void {
    for (const thing of callee) {
      if (!thing.code) continue;
      const runs = this.laterRuns.get(thing.code) ?? [];
      if (runs.filter(run => run === moment).length >= MAX_LATER_RUNS) continue;
      this.laterRuns.set(thing.code, [...runs, moment]);
      this.tasks.push(() => {
        this.moment = moment;
        const result = this.maybe(() => this.call(thing.code as t.Node, [thing], parameters));
        then?.(result);
      });
    }
  }

  declare(binding: Binding, value: Value): void {
    this.path.variables.set(binding, value);
    this.path.frozen.delete(binding);
    this.declaredAt.set(binding, this.moment);
  }

  read(node: t.Node, binding: Binding): Value {
    const value = this.path.variables.get(binding);
    if (!value && (binding.kind === 'let' || binding.kind === 'const' || binding.kind === 'parameter')) {
      this.report(node, 'uses a variable before its initialisation');
    }
    const mustRepeat = this.moment === 'render' || this.moment === 'unstable effect';
    if (value && mustRepeat && this.declaredAt.get(binding) === 'module') {
      this.reads.push({node, moment: this.moment, source: binding, value});
    }
    return value ?? [];
  }

  write(node: t.Node, binding: Binding | undefined, value: Value): void {
    const declared = binding ? (this.declaredAt.get(binding) ?? this.moment) : 'module';
    if (binding?.kind === 'const' || binding?.kind === 'import') this.report(node, 'assigns to a constant');
    if (declared === 'module') this.changeModule(node, binding);
    else if (declared === 'render' && this.moment !== 'render') this.report(node, 'assigns to a variable after render');
    else if (binding && this.path.frozen.has(binding)) this.report(node, 'assigns to a captured variable');
    if (!binding) return;
    if (binding.kind === 'let') this.read(node, binding);
    this.path.variables.set(binding, value);
  }

  /**
   * Reports a change to what is read-only. It says "may mutate" if `target` can also be something else, so that a
   * reduction which makes the break certain counts as a new violation.
   */
  mutate(node: t.Node, target: Value): void {
    const reasons = target.map(thing => this.whyImmutable(thing));
    const reason = reasons.find(found => found !== undefined);
    const isCertain = target.every((thing, index) => reasons[index] !== undefined || thing.born === 'module');
    if (reason) this.report(node, `${isCertain ? 'mutates' : 'may mutate'} ${reason}`);
    for (const thing of reason ? [] : target) {
      if (thing.born === 'module' || thing.kind === 'mutable') this.changeModule(node, thing);
    }
  }

  /** JSX or a hook takes `value`. Any function in it may be called as a handler from now on. */
  freeze(value: Value): Value {
    const pending = new Set(value);
    for (const thing of pending) {
      if (thing.kind === 'ref' || this.path.frozen.has(thing)) continue;
      this.path.frozen.add(thing);
      for (const inner of fieldOf([thing])) pending.add(inner);
      if (!thing.code) continue;
      if (value.includes(thing) || thing.born !== 'module') this.later('event', [thing], [[this.make('mutable')]]);
      for (const binding of capturedBy(thing.code)) {
        if (this.declaredAt.get(binding) === 'module') continue;
        this.path.frozen.add(binding);
        for (const inner of this.path.variables.get(binding) ?? []) pending.add(inner);
      }
    }
    return value;
  }

  /**
   * The code turns `value` into a string. For a function or an error of the engine, that text rightly changes with
   * compilation.
   */
  stringify(node: t.Node, value: Value): void {
    const parts = reachable(value, thing => thing.kind === 'array');
    if (parts.some(thing => thing.kind === 'function')) this.report(node, "observes a function's text");
    if (parts.some(thing => thing.kind === 'an error')) this.report(node, "observes an error's message");
  }

  compare(node: t.Node, a: Value, b: Value): void {
    const isFresh = (value: Value): boolean => value.some(thing => !thing.isOpaque && thing.born === 'render');
    const isKept = (value: Value): boolean => value.some(thing => thing.kind === 'state' || thing.kind === 'mutable');
    const isOutlined = (value: Value): boolean => value.some(thing => thing.code && thing.born !== 'module');
    const isObserved = (isFresh(a) && isKept(b)) || (isFresh(b) && isKept(a)) || (isOutlined(a) && isOutlined(b));
    if (isObserved) this.report(node, 'observes identity');
  }

  /** For what is fine in a handler, but not in code that may run more or less often. */
  sideEffect(node: t.Node, what: string): void {
    if (this.moment === 'render') this.report(node, `${what} in render`);
    if (this.moment === 'unstable effect') this.report(node, `${what} in an effect that may run less often`);
  }

  /** Render must not read a module value that a handler changes. Call this last, once every handler has run. */
  reportReadsOfChangingValues(): void {
    for (const {node, moment, source, value} of this.changing.size > 0 ? this.reads : []) {
      this.moment = moment;
      const parts = [source, ...reachable(value, () => true)];
      if (parts.some(part => this.changing.has(part))) this.sideEffect(node, 'reads a module value that changes');
    }
  }

  private changeModule(node: t.Node, target: Thing | Binding | undefined): void {
    this.sideEffect(node, 'changes a module value');
    if (target && this.moment !== 'module') this.changing.add(target);
  }

  private whyImmutable(thing: Thing): string | undefined {
    if (thing.kind === 'mutable' || thing.kind === 'ref' || thing.kind === 'an error') return undefined;
    if (thing.isOpaque) return thing.kind;
    if (thing.kind === 'element') return 'an element';
    if (thing.born === 'module') return undefined;
    if (this.path.frozen.has(thing)) return 'a value that JSX or a hook captured';
    return thing.born === 'render' && this.moment !== 'render' ? 'a value after render' : undefined;
  }
}

function capturedBy(code: t.Function): Binding[] {
  return nodesOf(code).flatMap(node => {
    const binding = bindingOf(node);
    return binding && !contains(code, binding.identifier) ? [binding] : [];
  });
}
