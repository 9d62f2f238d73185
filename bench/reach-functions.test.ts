import {expect, test} from 'vitest';
import {functionsRun, topLevelFunctions} from './reach-functions.js';

test('counts top-level functions alone, and those that were called', () => {
  expect(topLevelFunctions('function a$1() {\n  function inner() {}\n}\nfunction b(\n) {}')).toEqual(['a$1', 'b']);
  const coverage = [
    {functionName: 'a$1', ranges: [{count: 2}]},
    {functionName: 'b', ranges: [{count: 0}]},
  ];
  expect([...functionsRun(coverage)]).toEqual(['a$1']);
});
