import {createRequire} from 'node:module';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {ownSubjects} from '../resolve.js';
import {editsBetween, MAX_CHANGED_LINES, MAX_EDITS} from './find.js';
import {undoEachEdit} from './index.js';

const returning = (name, value) => `function ${name}() {\n${'  void 0;\n'.repeat(5)}  return ${value};\n}\n`;
const indented = text => `(function () {\n${text.replace(/^/gm, '    ')}})();`;
const between = (subject, control) => editsBetween([{subject: folderWith(subject), control: folderWith(control)}]);
const placesOf = edits => edits.map(({id, hunks}) => [id.split('-')[0], hunks.map(({file}) => file)]);

test('an edit is one place in the source, in however many bundles', () => {
  const bundles = (first, second, script) => ({
    'dev.js': indented(returning('first', `(${first})`) + returning('second', second) + returning('inDev', script)),
    'prod.js': returning('inProd', script) + returning('first', first) + returning('second', second),
  });
  expect(placesOf(between(bundles(1, 2, '"new"'), bundles(0, 0, '"old"'))).sort()).toEqual([
    ['first', ['dev.js', 'prod.js']],
    ['inDev', ['dev.js', 'prod.js']],
    ['second', ['dev.js', 'prod.js']],
  ]);
});

test('two places in one function are two edits, also when they change the same words', () => {
  const file = value => ({'a.js': `function f() {\n  g(${value});\n${'  void 0;\n'.repeat(9)}  g(${value});\n}\n`});
  const edits = between(file(1), file(0));
  expect(new Set(edits.map(({id}) => id)).size).toBe(2);
});

test('a large change is no edit, and neither is one of very many', () => {
  const file = body => ({'a.js': returning('f', body)});
  expect(between(file(`[\n${'1,\n'.repeat(MAX_CHANGED_LINES)}]`), file(0))).toEqual([]);
  expect(between(file('1+'.repeat(2000) + 1), file(0))).toEqual([]);
  const many = value => ({
    'a.js': Array.from({length: MAX_EDITS + 1}, (_, index) => returning(`f${index}`, value)).join(''),
  });
  expect(between(many(1), many(0))).toEqual([]);
});

test('each edit is undone alone, in a copy that still finds its dependencies', () => {
  const build = (first, second) => {
    const root = folderWith({
      'node_modules/subject/package.json': '{"dependencies": {"@scope/helper": "*"}}',
      'node_modules/subject/index.js':
        `${returning('first', first)}${returning('second', second)}module.exports = [first(), second(), require('@scope/helper')];`.replaceAll(
          '\n',
          '\r\n',
        ),
      'node_modules/@scope/helper/index.js': 'module.exports = "helper";',
    });
    const {compiler, react} = ownSubjects();
    return {react, compiler: {...compiler, directory: path.join(root, 'node_modules/subject')}};
  };
  const edits = undoEachEdit(build(1, 2), build(0, 0));
  expect(edits.map(({subjects}) => createRequire(import.meta.url)(subjects.compiler.directory))).toEqual([
    [0, 2, 'helper'],
    [1, 0, 'helper'],
  ]);
  expect(edits[0].diff).toMatch(/^@@ index\.js:5 @@\n[^]*\n- {2}return 0;\r?\n\+ {2}return 1;/);
});
