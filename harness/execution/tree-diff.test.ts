import fc from 'fast-check';
import {expect, test} from 'vitest';
import {diffTrees, firstChange} from './tree-diff.js';

const element = (tag, attributes, ...children) => ({tag, attributes, children});

test('marks what differs, keeps its ancestors and folds the rest', () => {
  const list = (kind, ...items) => [element('ul', {class: kind}, ...items.map(item => element('li', {}, item)))];
  const [before, after] = [list('a', 'one', 'two', 'three', 'four'), list('b', 'one', 'two', ' 3', 'four', 'five')];
  expect(diffTrees(before, after).split('\n')).toEqual([
    '- <ul class="a">',
    '+ <ul class="b">',
    '    ...',
    '    <li>',
    '-     three',
    '+     {" 3"}',
    '    </li>',
    '    ...',
    '+   <li>',
    '+     five',
    '+   </li>',
    '  </ul>',
  ]);
  expect(firstChange(before, after)).toBe('<ul class="a"> became <ul class="b">');
  expect(firstChange(['a'], [])).toBe('"a" is missing');
});

test('shows a change exactly when there is one, and never a control character', () => {
  const text = fc.constantFrom('a', 'b', ' a', 'a\n', '\x1b[2J', '\u2028', '\ud83d', '<p />');
  const {trees} = fc.letrec(tie => ({
    trees: fc.array(fc.oneof({maxDepth: 3}, text, tie('element')), {maxLength: 2}),
    element: fc.record({
      tag: fc.constantFrom('p', 'i'),
      attributes: fc.oneof(fc.constant({}), fc.record({id: text})),
      children: tie('trees'),
    }),
  }));
  const property = fc.property(trees, trees, (before, after) => {
    const differs = JSON.stringify(before) !== JSON.stringify(after);
    expect(/^[-+]/m.test(diffTrees(before, after))).toBe(differs);
    expect(firstChange(before, after) !== '').toBe(differs);
    expect(diffTrees(before, after).replaceAll('\n', '') + firstChange(before, after)).toMatch(/^[ -~]*$/);
  });
  fc.assert(property, {seed: 1, numRuns: 300});
});
