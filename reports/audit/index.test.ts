import {JSDOM} from 'jsdom';
import {parse} from 'junit2json';
import {expect, test} from 'vitest';
import {auditAnnotations} from './annotations.js';
import {auditFiles} from './index.js';
import {auditText} from './terminal.js';
import {progressLine} from './words.js';

const HOSTILE = '\u001b[2J| ```\n::error::x</pre><script>';
const SOURCE = 'function Fine({on}) {\r\n  return on ? <b>\r\n    yes\r\n  </b> : <i />;\r\n}';
const row = {file: 'src/a.tsx', sequences: 10, rendered: 10, renders: {uncompiled: 200, compiled: 150}};
const culprit = {
  name: 'useRows',
  file: 'src/b.ts',
  line: 7,
  lint: [],
  optOut: {line: 7, text: 'function useRows() {', hasBlock: true},
};
const finding = {
  file: 'out/case.jsx',
  source: `// @lockstep 1\n\nconst text = ${HOSTILE};`,
  difference: {message: HOSTILE, detail: HOSTILE},
  culprits: [culprit],
  replayFlags: ['--compiler', 'oxc'],
};
const lost = name => ({
  ...row,
  name,
  verdict: 'unrenderable',
  reason: `Error: <${name}> needs a store\nsecond line ${HOSTILE}`,
  advice: "wrapper: './providers.tsx',",
});
const report = {
  seed: 1,
  startedAt: '2026-01-02T03:04:05.000Z',
  seconds: 3,
  subjects: {compiler: 'babel@1.0.0', react: '19.3.1'},
  totals: {same: 1, differs: 2, uncompiled: 1, unrenderable: 3},
  components: [
    {...row, name: 'Fine', verdict: 'same', coverage: {ran: 2, total: 3}, unanswered: ['GET /queue']},
    {...row, name: 'Table', verdict: 'differs', finding},
    {...row, name: 'Grid', verdict: 'differs', finding},
    {...row, name: 'Skipped', verdict: 'uncompiled', reason: 'Cannot access refs', line: 4},
    lost('Cart'),
    lost('Till'),
    {...row, name: 'Page', verdict: 'unrenderable', server: true, reason: 'it is async'},
  ],
  coverage: {ran: 2, total: 3},
  files: [
    {
      file: 'src/a.tsx',
      ran: 2,
      total: 3,
      neverRan: [{line: 2, lastLine: 4, start: SOURCE.indexOf('<b>'), end: SOURCE.indexOf(' : ')}],
    },
  ],
  warnings: [],
  out: 'out',
  finished: true,
};
const textOf = changes => auditText({...report, ...changes}, {color: false});
const files = auditFiles(report, () => SOURCE);

test('the terminal leads with how much ran, and shows a row per component', () => {
  const text = textOf();
  expect(text.split('\n')[0]).toBe(
    '66% of the audited code ran on both sides (2 of 3 functions and branch arms). 2 of 4 components differ, for 1 cause; 2 more could not be judged.',
  );
  expect(text).toMatch(
    /^In src\/\n.*\nFine +a.tsx +same +66% \(2 of 3\) +10 +50 of 200 \(25%\) +GET \/queue went unanswered$/m,
  );
  expect(text).toMatch(/^Skipped .* not compiled .* line 4: Cannot access refs$/m);
  expect(text).toContain('1 same, 2 differ, 1 not compiled, 2 could not be rendered, 1 on the server');
});

test('a culprit is explained once, and an error is shown once and whole', () => {
  const text = textOf();
  expect(text.split('  7 | function useRows() {\n    + |   "use no memo";')).toHaveLength(2);
  expect(text).toMatch(/^Compiling useRows changes 2 components$.*It also changes Grid\./ms);
  expect(text).toContain('the cause is undetermined');
  expect(text).toContain('npx lockstep replay out/case.jsx --compiler oxc');
  expect(text).toContain(
    '2 components could not be rendered: Cart, Till\n  Error: <Cart> needs a store\n  second line',
  );
  expect(text.split("wrapper: './providers.tsx',")).toHaveLength(2);
});

test('a library takes the place of "undetermined", and an accepted difference is no cause', () => {
  const library = {name: 'MobX', why: 'Why.', instead: 'Instead.'};
  const findings = [
    {...finding, known: 'mine'},
    {...finding, culprits: [{...culprit, library}]},
  ];
  const text = textOf({components: [{...row, name: 'Table', verdict: 'differs', findings}]});
  expect(text).toContain('useRows uses MobX, which is known not to work with the compiler.');
  expect(text).toContain('as in mine; compiling useRows (MobX)');
  expect(text).toContain('for 1 cause');
  expect(text).not.toContain('undetermined');
});

test('the page marks what never ran, and text from a component stays text', () => {
  const {document} = new JSDOM(files['report.html']).window;
  expect([...document.querySelectorAll('#never-ran mark')].map(mark => mark.textContent)).toEqual([
    '<b>',
    'yes',
    '</b>',
  ]);
  expect(document.querySelector('#never-ran pre').textContent).toBe(`${SOURCE.replaceAll('\r', '')}\n`);
  expect(document.querySelectorAll('script')).toHaveLength(1);
  for (const text of [textOf(), files['audit.md'], files['junit.xml']]) {
    expect(text).not.toContain('\u001b');
    expect(text).not.toMatch(/^\s*::error/m);
  }
  expect(files['audit.md']).toContain('````diff');
});

test('JUnit fails what differs and a fault, and skips what was not judged', async () => {
  const xml = auditFiles({...report, fault: 'too little ran'}, () => SOURCE)['junit.xml'];
  expect(await parse(xml)).toMatchObject({
    tests: 8,
    failures: 2,
    errors: 1,
    testsuite: [{name: 'src/a.tsx', skipped: 3}, {name: 'audit'}],
  });
});

test('a cause is one annotation, on its culprit, with a path from the top of the repository', () => {
  const lines = auditAnnotations(report, '..');
  expect(lines.map(line => line.split(' ', 1)[0])).toEqual(['::error', '::warning', '::notice']);
  expect(lines[0]).toMatch(/^::error file=[^/]+\/src\/b\.ts,line=7,title=Compiling useRows changes 2 components::/);
  expect(lines.join()).not.toContain('\n');
});

test('progress shows how far a component has come', () => {
  const state = {done: 1, total: 3, seconds: 4, doing: ['Form: sequence 2 of 8']};
  expect(progressLine(state)).toBe('1 of 3 components | 8.0 s left | Form: sequence 2 of 8');
});
