import {expect, test} from 'vitest';
import {parseCase} from './parse.js';
import {printFile} from './print.js';

test('an asserted element keeps its parentheses, however often it is printed', () => {
  const file = parseCase({path: 'case.tsx', source: 'const a = (<p />)!;'});
  expect([printFile(file), printFile(file)]).toEqual(['const a = (<p />)!;', 'const a = (<p />)!;']);
});
