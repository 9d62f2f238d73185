import {expect, test} from 'vitest';
import {auditMarkdown, auditText} from './audit.js';

const HOSTILE = '\u001b[2J| ```\n::error::x';
const row = {file: 'src/a.tsx', sequences: 10, rendered: 10, renders: {uncompiled: 200, compiled: 150}};
const finding = {
  file: 'out/case.jsx',
  source: `// @lockstep 1\n\nconst text = ${HOSTILE};`,
  difference: {message: HOSTILE, detail: HOSTILE},
  culprits: [
    {
      name: 'useRows',
      file: 'src/b.ts',
      line: 7,
      lint: [],
      optOut: {line: 7, text: 'function useRows() {', hasBlock: true},
    },
  ],
  replayFlags: ['--compiler', 'oxc'],
};
const report = {
  seed: 1,
  seconds: 3,
  subjects: {compiler: 'babel@1.0.0', react: '19.3.1'},
  totals: {same: 1, differs: 1, uncompiled: 1, unrenderable: 1},
  components: [
    {...row, name: 'Fine', verdict: 'same'},
    {...row, name: 'Table', verdict: 'differs', finding},
    {...row, name: 'Skipped', verdict: 'uncompiled', reason: 'Cannot access refs', line: 4},
    {...row, name: 'Thrower', verdict: 'unrenderable', reason: HOSTILE, advice: "wrapper: './providers.tsx',"},
  ],
  warnings: [],
  finished: true,
};

test('the terminal shows a row per component, and the way forward', () => {
  const text = auditText(report, {color: false});
  expect(text).toMatch(/^In src\/\n.*\nFine +a.tsx +same +10 +50 of 200 \(25%\)$/m);
  expect(text).toMatch(/^Skipped .* not compiled .* line 4: Cannot access refs$/m);
  expect(text).toContain('  7 | function useRows() {\n    + |   "use no memo";');
  expect(text).toContain('the cause is undetermined');
  expect(text).toContain('npx lockstep replay out/case.jsx --compiler oxc');
  expect(text).toContain("wrapper: './providers.tsx',");
});

test('text from a component stays text', () => {
  for (const text of [auditText(report, {color: false}), auditMarkdown(report)]) {
    expect(text).not.toContain('\u001b');
    expect(text).not.toMatch(/^\s*::error/m);
  }
  expect(auditMarkdown(report)).toContain('````diff');
});
