import {expect, test} from 'vitest';
import {startsADocument} from './document.js';

test.each([
  ['<!DOCTYPE html><html>', true],
  ['<link rel="preload"/><!--$--><html lang="en">', true],
  ['<!--$--><div><!--/$--><body>', false],
  [`<!--$--><div>${'<!--$--><!--/$-->'.repeat(100)}</div>`, false],
  [`${'<!--$-->'.repeat(100)}<p>`, false],
])('page %#', (html, expected) => {
  expect(startsADocument(html)).toBe(expected);
});
