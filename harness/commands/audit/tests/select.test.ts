import {expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {selectTests} from './select.js';

test('a path means the tests in it, or else those that import it', async () => {
  const root = folderWith({
    'src/Cart.jsx': 'import "./price.js";',
    'src/price.js': '',
    'src/logo/Logo.jsx': '',
    'tests/cart.test.jsx': 'import "../src/Cart.jsx";',
    'tests/other.test.jsx': '',
  });
  const testsOf = async (...paths) =>
    (
      await selectTests(
        paths.map(path => `${root}/${path}`),
        root,
      )
    ).tests;
  expect(await testsOf()).toBeUndefined();
  expect(await testsOf('tests')).toEqual([`${root}/tests`]);
  expect(await testsOf('src')).toEqual([`${root}/tests/cart.test.jsx`]);
  expect(await testsOf('src/price.js', 'tests/oth*')).toEqual([
    `${root}/tests/other.test.jsx`,
    `${root}/tests/cart.test.jsx`,
  ]);
  await expect(testsOf('src/logo')).rejects.toThrow('no test is here, and none imports what is');
});
