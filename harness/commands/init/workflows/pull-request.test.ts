import {execFileSync} from 'node:child_process';
import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {BIN} from '../../../cli/testing/lockstep.js';
import {oxc} from '../../../targets/compiler/testing/cases.js';
import {init} from '../index.js';
import {runWorkflow} from '../testing/run-workflow.js';

const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];

/** A repository whose last commit is a pull request, with lockstep set up in `folder`. Gives the result of its job. */
function pullRequest(base, change, folder, options) {
  const repository = folderWith(base);
  const git = (...words) => execFileSync('git', [...AUTHOR, ...words], {cwd: repository, stdio: 'pipe'});
  const commit = () => [git('add', '.'), git('commit', '-m', 'a change')];
  git('init');
  init(path.join(repository, folder), options);
  commit();
  for (const [file, text] of Object.entries(change)) writeFileSync(path.join(repository, file), text);
  commit();
  const jobs = runWorkflow(readFileSync(path.join(repository, '.github/workflows/lockstep-pull-request.yml'), 'utf8'), {
    store: folderWith(),
    checkOut(to) {
      cpSync(repository, to, {recursive: true});
      mkdirSync(path.join(to, folder, 'node_modules/.bin'), {recursive: true});
      symlinkSync(BIN, path.join(to, folder, 'node_modules/.bin/lockstep'));
    },
  });
  return Object.values(jobs)[0];
}

test("a port in a workspace: both sides are built with the user's command, and only the change's bug is red", () => {
  const source = throws => `const real = require(${JSON.stringify(oxc.directory)});
    exports.transformSync = (file, source, options) => {
      if (${throws} && options.reactCompiler && file !== 'trivial.jsx') throw new Error('out of luck');
      return real.transformSync(file, source, options);
    };`;
  const base = {
    'package.json': JSON.stringify({private: true, workspaces: ['packages/*']}),
    'packages/port/package.json': JSON.stringify({
      name: 'oxc-transform-react',
      version: oxc.version,
      main: 'dist/index.js',
    }),
    'packages/port/source.js': source(false),
    'packages/port/lockstep.config.json': JSON.stringify({
      runs: 1,
      seed: 1,
      corpus: 'none',
      shrink: false,
      confirm: false,
      jobs: 1,
    }),
  };
  const options = {compiler: 'oxc:.', build: 'mkdir dist && cp "source.js" dist/index.js'};
  const job = pullRequest(base, {'packages/port/source.js': source(true)}, 'packages/port', options);
  expect(job.result).toBe('failure');
  expect(job.summary, job.log).toMatch(/1 new finding.*The baseline, oxc.*out of luck/s);
});

test('an app: the components that the change affects are audited', () => {
  const label = text => `export function Label() {\n  return <p>${text}</p>;\n}\n`;
  const base = {'package.json': '{}', 'Label.jsx': label('old'), 'Other.jsx': label('other').replace('Label', 'Other')};
  const job = pullRequest(base, {'Label.jsx': label('new')}, '.', {});
  expect(job.result, job.log).toBe('success');
  expect(job.summary).toContain('1 component');
});
