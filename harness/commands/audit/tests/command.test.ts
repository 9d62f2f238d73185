import {expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {argumentsFor, findTestCommand} from './command.js';
import {isAppCode} from './test-code.js';

function project(scripts, installed = ['vitest', 'jest', 'react-scripts']) {
  const packages = installed.map(name => [
    `node_modules/${name}/package.json`,
    JSON.stringify({version: '1.0.0', bin: {[name]: 'cli.js'}}),
  ]);
  return folderWith({'package.json': JSON.stringify({scripts}), ...Object.fromEntries(packages)});
}

test.each([
  [
    {test: 'vitest run --coverage --reporter dot -c "my config.ts"'},
    {label: 'vitest@1.0.0', words: ['-c', 'my config.ts']},
  ],
  [
    {test: 'npm run lint && npm run jest', jest: 'TZ=UTC jest -w 2 --watchAll -u'},
    {runner: 'jest', words: ['-w', '2'], environment: {TZ: 'UTC'}},
  ],
  [
    {test: 'cross-env A="b c" react-scripts test --env=jsdom'},
    {label: 'react-scripts@1.0.0', words: ['test', '--env=jsdom'], environment: {A: 'b c'}},
  ],
  [
    {test: 'node --experimental-vm-modules node_modules/jest/bin/jest.js'},
    {environment: {NODE_OPTIONS: expect.stringContaining('vm-modules')}},
  ],
  [{test: 'playwright test', 'test:unit': 'tsc; vitest --project unit'}, {words: ['--project', 'unit']}],
  [{}, {runner: 'vitest', words: []}],
])('the scripts %j', (scripts, expected) => {
  expect(findTestCommand(project(scripts))).toMatchObject(expected);
});

test("our files take the place of a script's own filters", () => {
  const root = project({test: 'vitest src --project unit'});
  const words = argumentsFor(findTestCommand(root), {root, hooksFolder: 'hooks', files: [`${root}/src/a.test.ts`]});
  expect(words.slice(1, 5)).toEqual(['run', 'src/a.test.ts', '--project', 'unit']);
});

test('a runner that is missing, or unknown, is named', () => {
  expect(() => findTestCommand(project({}, []))).toThrow('neither Vitest nor Jest is installed');
  expect(() => findTestCommand(project({test: 'jest'}, []))).toThrow('run by jest, which is not installed');
  expect(() => findTestCommand(project({}), 'mocha')).toThrow('not "mocha"');
});

test.each([
  ['src/Cart.tsx', '', true],
  ['src/exams/tests/List.tsx', '', true],
  ['../ui/Button.jsx', '', true],
  ['src/Cart.test.tsx', '', false],
  ['src/__tests__/cart.js', '', false],
  ['test/Probe.tsx', '', false],
  ['src/utils/render.tsx', "import {\n  render,\n} from '@testing-library/react';", false],
  ['node_modules/ui/Button.js', '', false],
])('%s is code of the app', (file, source, expected) => {
  expect(isAppCode(`/app/${file}`, source, '/app')).toBe(expected);
});
