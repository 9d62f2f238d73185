import {beforeAll, describe, expect, test, vi} from 'vitest';
import {BLOCKS} from './routes/steps/blocks.js';
import {lint} from './testing/lint.js';
import {runFrozen} from './testing/run.js';
import {mayThrow, samples} from './testing/samples.js';

// For a longer look: LOCKSTEP_PROGRAMS=2000 npx vitest run generators/program/rules
const programs = samples(11, Number(process.env.LOCKSTEP_PROGRAMS ?? 40));

beforeAll(() => {
  // React warns about lists without keys, which programs hold on purpose.
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

describe.each(programs.map((program, index) => ({program, index})))('program $index', ({program}) => {
  test('changes nothing that is frozen, and renders alike under StrictMode', async () => {
    const plain = await runFrozen(program, false);
    if (!mayThrow(program)) expect(plain.errors, program.source).toEqual([]);
    expect((await runFrozen(program, true)).pages, program.source).toEqual(plain.pages);
  });

  test('passes the lint', () => {
    // The lint says this of a callback that assigns to a local, even if it runs during render, as in these blocks.
    const assignsInCallback = BLOCKS.some(({name, inFunction}) => inFunction && program.constructs.includes(name));
    // And this of an assignment to a parameter that a closure reads.
    const assignsParameter = (line: string) =>
      line.endsWith('This value cannot be modified') &&
      /\bparam(?:, \w+)?\]? = /.test(program.source.split('\n')[Number(/line (\d+)/.exec(line)?.[1]) - 1]);
    const isWrong = (line: string) =>
      assignsParameter(line) || (assignsInCallback && line.endsWith('reassign variable after render completes'));
    expect(
      lint(program).filter(line => !isWrong(line)),
      program.source,
    ).toEqual([]);
  });
});

test('programs show something, and it follows their props', async () => {
  let lively = 0;
  for (const program of programs.slice(0, 20)) if (new Set((await runFrozen(program, false)).pages).size > 2) lively++;
  expect(lively).toBeGreaterThanOrEqual(16);
});

describe('the checks can fail', () => {
  const broken = (body: string) => ({
    extension: '.jsx' as const,
    source: `import {useRef, useState} from 'react';
      let renders = 0;
      function Component({items}) { ${body} }
      export const FIXTURE_ENTRYPOINT = {fn: Component, sequentialRenders: [{items: [1]}, {items: [2]}]};`,
  });

  test.each([
    ['a prop', 'items.push(1); return <b />;'],
    ['a value that JSX holds', 'const seen = new Set(); const view = <b title={seen} />; seen.add(1); return view;'],
    ['state', 'const [list] = useState([]); list.push(1); return <b />;'],
  ])('freezing sees a change to %s', async (_, body) => {
    expect((await runFrozen(broken(body), false)).errors.join()).toContain('TypeError');
  });

  test('StrictMode sees an impure render', async () => {
    const program = broken('return <b>{renders++}</b>;');
    expect((await runFrozen(program, true)).pages).not.toEqual((await runFrozen(program, false)).pages);
  });

  test.each([
    ['rules-of-hooks', 'if (items) useState(0); return <b />;'],
    ['purity', 'return <b>{Math.random()}</b>;'],
    ['immutability', 'items.first = 1; return <b />;'],
    ['refs', 'const ref = useRef(0); return <b>{ref.current}</b>;'],
  ])('the lint applies %s', (rule, body) => {
    expect(lint(broken(body)).join()).toContain(`react-hooks/${rule}`);
  });
});
