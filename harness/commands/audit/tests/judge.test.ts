import {beforeEach, expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {locator} from '../explain/suspects.js';
import {blame, Trials} from './blame.js';
import {Evidence} from './evidence.js';
import {judge} from './judge.js';
import {keyOf} from './suite.js';

const NAMES = ['A', 'B', 'C', 'D'];
let file, functions;

beforeEach(() => {
  file = `${folderWith({'app.jsx': NAMES.map(name => `function ${name}() {}`).join('\n')})}/app.jsx`;
  functions = NAMES.flatMap((functionName, index) => locator()({file, line: index + 1, functionName}));
});

/** Judges one scripted test. `play` gives the text of its page, or false when it fails. */
async function verdictOf(play) {
  let runs = 0;
  const suite = {
    async run({compiled, isSlowed}) {
      const isCompiled = name => compiled !== undefined && !compiled[file]?.includes(`${name}() {"use no memo"`);
      const text = play({isCompiled, isSlowed, run: ++runs});
      const trace = {
        nodes: [String(text), ['body', {}, [0]]],
        moments: [{when: 'end', action: '', count: 1, page: 1}],
        errors: [],
        covered: [],
      };
      const event = {file: 'a.test.js', id: '0', titles: ['t'], outcome: text === false ? 'failed' : 'passed', trace};
      return {tests: new Map([[keyOf(event), event]]), broken: new Map()};
    },
  };
  const modules = {texts: (overrides = {}) => overrides, functionsIn: () => functions};
  const context = {suite, modules, coveredIn: () => [], onStep() {}};
  const evidence = new Evidence([...(await suite.run({})).tests.values()][0]);
  await judge([evidence], context);
  const culprits = [];
  if (evidence.isOpen)
    for await (const {optOuts} of blame([evidence], new Trials(context), context)) culprits.push(...optOuts);
  return {verdict: evidence.assessment.verdict, culprits: culprits.map(({name}) => name).sort(), runs};
}

test('a test that agrees takes two runs, and one that shows the time three', async () => {
  expect(await verdictOf(() => 'x')).toMatchObject({verdict: 'same', runs: 2});
  expect(await verdictOf(({run}) => `at ${run}`)).toMatchObject({verdict: 'same', runs: 3});
});

test('the functions to blame are found, also beside noise', async () => {
  expect(await verdictOf(({isCompiled}) => !isCompiled('C') && 'x')).toMatchObject({
    verdict: 'differs',
    culprits: ['C'],
  });
  const stale = ({isCompiled, run}) => `${isCompiled('B') || isCompiled('D')} at ${run}`;
  expect(await verdictOf(stale)).toMatchObject({verdict: 'differs', culprits: ['B', 'D']});
});

test.each([
  ['fails every other time', ({run}) => run % 2 === 1 && 'x', 'invalid'],
  ['fails every third time', ({run}) => run % 3 !== 2 && 'x', 'invalid'],
  ['passes only once', ({run}) => run === 1 && 'x', 'invalid'],
  ['fails only once', ({run}) => run !== 2 && 'x', 'invalid'],
  ['shows another page once', ({run}) => String(run === 2), 'same'],
  ['wins a race when compiled code is quick', ({isCompiled, isSlowed}) => String(isCompiled('A') && !isSlowed), 'same'],
])('a test that %s does not differ', async (_, play, verdict) => {
  expect(await verdictOf(play)).toMatchObject({verdict, culprits: []});
});

test('a test that tosses a coin is hardly ever said to differ', async () => {
  // Follows every way in which the coin can fall, for as many runs as are asked for.
  async function chanceAfter(tosses) {
    const play = ({run}) => tosses[run - 1] ?? expect.unreachable('another toss');
    try {
      return Number((await verdictOf(play)).verdict === 'differs');
    } catch (error) {
      expect(error.message).toContain('another toss');
      return ((await chanceAfter([...tosses, 'heads'])) + (await chanceAfter([...tosses, 'tails']))) / 2;
    }
  }
  const chance = await chanceAfter([]);
  expect(chance).toBeGreaterThan(0);
  expect(chance).toBeLessThan(1 / 500);
});
