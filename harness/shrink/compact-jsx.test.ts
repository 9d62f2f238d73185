import {expect, test} from 'vitest';
import {formatSource} from '../case/print.js';
import {compactJsx} from './compact-jsx.js';

const compact = async source => compactJsx({path: 'a.jsx', source: await formatSource({path: 'a.jsx', source})});

test('joins an element that fits, and keeps its text', async () => {
  const source = 'const a = <p><b x={[1]}>one {two}</b>three<i /></p>;\n';
  expect(await compact(source)).toBe(source);
});

test('joins the children of an element that does not fit', async () => {
  const child = `<b><i>${'x'.repeat(60)}</i></b>`;
  expect(await compact(`const a = <p>${child}${child}</p>;`)).toBe(
    `const a = (\n  <p>\n    ${child}\n    ${child}\n  </p>\n);\n`,
  );
});

test.each(['<p title="a\n b"><b /></p>', '<p onClick={() => { f(); }}><b /></p>'])(
  'leaves the lines of %j',
  async element => {
    const source = `const a = ${element};`;
    expect(await compact(source)).toBe(await formatSource({path: 'a.jsx', source}));
  },
);
