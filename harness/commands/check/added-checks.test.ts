import {readFileSync, writeFileSync} from 'node:fs';
import {mkdtemp, rm} from 'node:fs/promises';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {runCorpus} from '../corpus/run.js';

/** It passed the first release, and fails `resources`. */
const ENTRY = `import {preloadModule} from 'react-dom';
const App = () => (preloadModule('/a.js'), <p />);
export const SSR_ENTRYPOINT = {fn: App, schedule: []};
`;

test('an entry from the first release only warns of an added check, until it is updated', async () => {
  const corpus = await mkdtemp(path.join(tmpdir(), 'lockstep-added-'));
  onTestFinished(() => rm(corpus, {recursive: true}));
  writeFileSync(path.join(corpus, 'earlier.jsx'), ENTRY);
  writeFileSync(path.join(corpus, 'later.jsx'), `// @checks 2\n${ENTRY}`);
  const options = {corpus, shippedCorpus: false, jobs: 1};
  expect((await runCorpus(options)).report.cases).toMatchObject([
    {verdict: 'differs', outcome: 'as expected', warnings: [expect.stringContaining('fails resources')]},
    {verdict: 'differs', outcome: 'regressed'},
  ]);
  await runCorpus({...options, update: true, pattern: 'earlier'});
  expect(readFileSync(path.join(corpus, 'earlier.jsx'), 'utf8')).toMatch(/@checks 2\n.*@fails react .* \(resources\)/);
});
