import type {File} from '@babel/types';
import {InputError} from '../case/errors.js';
import {hashOf} from '../case/hash.js';
import {findEntryPoint, parseCase} from '../case/parse.js';
import type {Case} from '../case/types.js';
import type {Reducer} from '../targets/types.js';
import {isSimpler, shapeOf, type Size, sizeOf} from './simplicity.js';
import {scopesOf} from '../syntax/scope.js';

export interface Version {
  testCase: Case;
  file: File;
  size: Size;
}

/** `refused` means that the candidate was turned down without being run, so it may or may not still fail. */
export type Outcome = 'kept' | 'passes' | 'refused';

/** Thrown to end the search when the checks run out or the caller aborts. */
export class Stopped extends Error {}

/** The globals that a reduction may bring in. */
const PLAIN_GLOBALS = ['undefined', 'JSON', 'console'];

/** Holds the best case so far, and decides whether a candidate takes its place. */
export class BestCase {
  current: Version;
  checks = 0;
  maxChecks = Infinity;
  private globals: Set<string>;
  private violations: string[];
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    testCase: Case,
    private readonly reducer: Reducer,
    private readonly stillFails: (candidate: Case) => Promise<boolean>,
    private readonly signal?: AbortSignal,
  ) {
    const file = parseCase(testCase);
    this.current = {testCase, file, size: sizeOf(file, reducer.weigh)};
    this.globals = globalsOf(file);
    this.violations = reducer.violations(file);
  }

  /** Keeps `source` if it is simpler, valid, and still fails. */
  async reduceTo(source: string | undefined): Promise<Outcome> {
    const version = this.read(source);
    if (!version || !isSimpler(version.size, this.current.size)) return 'refused';
    return this.decide(version, shapeOf(version.file));
  }

  /** The same for a change of names or layout, which need not be simpler. */
  async restyleTo(source: string | undefined): Promise<Outcome> {
    if (source === this.current.testCase.source) return 'kept';
    const version = this.read(source);
    return version ? this.decide(version, version.testCase.source) : 'refused';
  }

  private read(source: string | undefined): Version | undefined {
    if (this.signal?.aborted) throw new Stopped();
    if (source === undefined || source === this.current.testCase.source) return undefined;
    const testCase = {...this.current.testCase, source};
    try {
      const file = parseCase(testCase);
      return {testCase, file, size: sizeOf(file, this.reducer.weigh)};
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private async decide(version: Version, identity: string): Promise<Outcome> {
    const keys = [hashOf(identity, 24), hashOf(version.testCase.source, 24)];
    const known = keys.map(key => this.verdicts.get(key)).find(verdict => verdict !== undefined);
    if (known === false) return 'passes';
    const globals = globalsOf(version.file);
    if ([...globals].some(name => !this.globals.has(name))) return 'refused';
    if (findEntryPoint(this.current.file) && !findEntryPoint(version.file)) return 'refused';
    const violations = this.reducer.violations(version.file);
    if (!isSubset(violations, this.violations)) return 'refused';

    const fails = known ?? (await this.check(version.testCase));
    for (const key of keys) this.verdicts.set(key, fails);
    if (!fails) return 'passes';
    [this.current, this.globals, this.violations] = [version, globals, violations];
    return 'kept';
  }

  private async check(testCase: Case): Promise<boolean> {
    if (this.checks >= this.maxChecks) throw new Stopped();
    this.checks++;
    let stop = (): void => {};
    const aborted = new Promise<never>((_, reject) => (stop = () => reject(new Stopped())));
    this.signal?.addEventListener('abort', stop);
    try {
      return await Promise.race([aborted, this.stillFails(testCase)]);
    } finally {
      this.signal?.removeEventListener('abort', stop);
    }
  }
}

function globalsOf(file: File): Set<string> {
  return new Set([...PLAIN_GLOBALS, ...scopesOf(file).free.map(node => node.name)]);
}

/** Whether every item is allowed, as often as it occurs. So a second break of a rule that was broken once is new. */
export function isSubset(items: readonly string[], allowed: readonly string[]): boolean {
  const rest = [...allowed];
  return items.every(item => rest.includes(item) && rest.splice(rest.indexOf(item), 1));
}
