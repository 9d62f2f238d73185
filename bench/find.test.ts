import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {brokenSubjects} from './find-subjects.js';
import {row} from './find-table.js';

test('each folder is fuzzed on its own target, against its own release', () => {
  const root = mkdtempSync(path.join(tmpdir(), 'lockstep-'));
  onTestFinished(() => rmSync(root, {recursive: true}));
  for (const [name, packageName, version] of [
    ['a', 'babel-plugin-react-compiler', '1.0.0'],
    ['b', 'react-dom', '18.3.1'],
    ['c', 'other', '1.0.0'],
  ]) {
    const folder = path.join(root, name, 'node_modules', packageName);
    mkdirSync(folder, {recursive: true});
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify({version}));
  }
  expect(brokenSubjects(root)).toEqual([
    {name: 'a', target: 'compiler', flags: ['--compiler', `babel:${path.join(root, 'a')}`], baseline: 'babel@1.0.0'},
    {name: 'b', target: 'ssr', flags: ['--react', path.join(root, 'b')], baseline: '18.3.1'},
  ]);
});

test('a campaign that found nothing counts against the median', () => {
  const [quick, slow] = [
    {seconds: 1, cases: 5, lines: 10},
    {seconds: 9, cases: 80, lines: 12},
  ];
  expect(row('bug', [quick, undefined, slow])).toBe('| bug | 2/3 | 9.0 | 80 | 12 |');
  expect(row('bug', [quick, undefined, undefined])).toBe('| bug | 1/3 | none | none | 10 |');
});
