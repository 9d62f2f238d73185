import {expect, test} from 'vitest';
import {sectionsOf, shareRun} from './reach-lines.js';

const BUNDLE = [
  '// ../node_modules/dependency/index.js',
  'notOurs();',
  '// src/a.ts',
  'function f(x) {',
  '  // a comment',
  '',
  '  if (x) {',
  '    never();',
  '  }',
  '}',
  '// node_modules/other/index.js',
  'alsoNotOurs();',
  '// src/a.ts',
  'f(false);',
].join('\n');

test('counts the code lines of own sections, by the innermost range', () => {
  const branch = {startOffset: BUNDLE.indexOf('{\n    never'), endOffset: BUNDLE.indexOf('\n}'), count: 0};
  const sections = sectionsOf(BUNDLE, [branch, {startOffset: 0, endOffset: BUNDLE.length, count: 1}]);
  expect(sections).toEqual([{name: 'src/a.ts', lines: 6, missed: [8, 9]}]);
  expect(shareRun(sections)).toBeCloseTo(4 / 6);
});
