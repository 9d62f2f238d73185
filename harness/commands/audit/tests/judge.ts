import type {CompiledModules} from './compiled-modules.js';
import type {Evidence} from './evidence.js';
import type {RunRequest, Suite} from './suite.js';

interface Round extends Pick<RunRequest, 'isSlowed' | 'isShifted'> {
  side: 'plain' | 'compiled';
}

/**
 * What follows the first plain run. A test leaves as soon as its verdict is plain, so most take the first round alone.
 * The sides do not simply take turns, or a test that fails every other time would seem to fail only when compiled.
 */
const ROUNDS: Round[] = [
  {side: 'compiled'},
  // Some transforms put a hash of a module's text, or a line's number, into the page.
  {side: 'plain', isShifted: true},
  {side: 'plain', isSlowed: true},
  {side: 'compiled', isSlowed: true},
];
/** Among many random values, some agree in three runs by chance. Each of these rounds halves their number. */
const ROUNDS_AGAINST_CHANCE: Round[] = (['plain', 'compiled', 'compiled', 'plain', 'compiled', 'plain'] as const).map(
  side => ({side}),
);

/** What the steps of `audit --tests` share. */
export interface SuiteContext {
  suite: Suite;
  modules: CompiledModules;
  /** What counters gave in all the tests of a file. */
  coveredIn(file: string): string[];
  /** Says what the next runs are for. */
  onStep(doing: string): void;
}

export function filesOf(tests: Evidence[]): string[] {
  return [...new Set(tests.map(({test}) => test.file))];
}

/** Runs the tests until each is the same, is invalid, or has differed in every run. */
export async function judge(tests: Evidence[], {suite, modules, onStep}: SuiteContext): Promise<void> {
  const isDoubtful = ({assessment}: Evidence): boolean => assessment.verdict === 'differs' && assessment.mayBeChance;
  for (const [index, {side, ...manner}] of [...ROUNDS, ...ROUNDS_AGAINST_CHANCE].entries()) {
    const files = filesOf(tests.filter(test => (index < ROUNDS.length ? test.isOpen : isDoubtful(test))));
    if (files.length === 0) return;
    const words = side === 'plain' ? 'without the compiler' : 'with the compiler';
    onStep(index === 0 ? `Running the tests ${words}` : `Running those that differed again, ${words}`);
    // Whole files, since a test may rely on those before it.
    const result = await suite.run({...manner, files, compiled: side === 'compiled' ? modules.texts() : undefined});
    for (const test of tests) if (test.isOpen && files.includes(test.test.file)) test.add(side, result);
  }
}
