import {createRequire} from 'node:module';
import {compileFunction} from 'node:vm';
import {type PluginTarget, transformSync} from '@babel/core';
import type {Mutant} from './sites.js';

export interface Input {
  name: string;
  source: string;
  compilationMode: 'infer' | 'all';
}

export interface Compilation {
  code: string;
  /** The compiler refused a function, or threw. */
  declined: boolean;
  /** The mutants whose expressions were evaluated. */
  reached: Set<Mutant>;
  turns: number;
}

/** One copy of the Babel plugin that holds many mutants, each behind a switch. Loading a copy for each would take hours. */
export class SwitchedPlugin {
  private readonly plugin: PluginTarget;
  private readonly isOn: Uint8Array;
  private readonly wasReached: Uint8Array;
  private readonly numbers: Map<Mutant, number>;
  private turns = 0;
  private maxTurns = Infinity;

  constructor(
    bundle: {path: string; text: string},
    private readonly mutants: readonly Mutant[],
    loopBodies: readonly number[],
  ) {
    this.isOn = new Uint8Array(mutants.length);
    this.wasReached = new Uint8Array(mutants.length);
    this.numbers = new Map(mutants.map((mutant, number) => [mutant, number]));
    const isOn = (number: number): boolean => {
      this.wasReached[number] = 1;
      return this.isOn[number] === 1;
    };
    const turn = (): void => {
      if (++this.turns > this.maxTurns) throw new Error('the mutant never ends');
    };
    const module = {exports: {} as {default: PluginTarget}};
    const parameters = ['module', 'exports', 'require', '__isOn', '__turn'];
    const load = compileFunction(withSwitches(bundle.text, mutants, loopBodies), parameters);
    load(module, module.exports, createRequire(bundle.path), isOn, turn);
    this.plugin = module.exports.default;
  }

  /** The loops of the plugin may take `maxTurns` turns in all, since a mutant may never end. */
  compile({name, source, compilationMode}: Input, on: readonly Mutant[] = [], maxTurns = Infinity): Compilation {
    this.isOn.fill(0);
    this.wasReached.fill(0);
    for (const mutant of on) this.isOn[this.numbers.get(mutant) as number] = 1;
    this.turns = 0;
    this.maxTurns = maxTurns;
    let declined = false;
    const logEvent = (_file: unknown, {kind}: {kind: string}): void => void (declined ||= kind.endsWith('Error'));
    let code: string;
    try {
      const options = {compilationMode, panicThreshold: 'none', logger: {logEvent}};
      const isolated = {
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        highlightCode: false,
      } as const;
      const syntax: ('jsx' | 'typescript')[] = name.endsWith('.ts') ? ['typescript'] : ['jsx', 'typescript'];
      const plugins = [[this.plugin, options]];
      code = transformSync(source, {...isolated, filename: name, parserOpts: {plugins: syntax}, plugins})?.code ?? '';
    } catch {
      [code, declined] = ['', true];
    }
    const reached = new Set(this.mutants.filter((_, number) => this.wasReached[number] === 1));
    return {code, declined, reached, turns: this.turns};
  }
}

function withSwitches(bundle: string, mutants: readonly Mutant[], loopBodies: readonly number[]): string {
  // Where two expressions start together, the longer one opens first.
  const insertions = [
    ...loopBodies.map(at => ({at, order: -Infinity, text: '__turn();'})),
    ...mutants.flatMap(({start, end, replacement}, number) => [
      {at: start, order: start - end, text: `(__isOn(${number}) ? ${replacement} : (`},
      {at: end, order: -Infinity, text: '))'},
    ]),
  ].sort((a, b) => a.at - b.at || a.order - b.order || 0);
  const parts = insertions.map(({at, text}, index) => bundle.slice(insertions[index - 1]?.at ?? 0, at) + text);
  return parts.join('') + bundle.slice(insertions.at(-1)?.at ?? 0);
}
