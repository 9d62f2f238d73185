import {execFileSync} from 'node:child_process';
import {appendFileSync, rmSync} from 'node:fs';
import {expect, onTestFinished, test} from 'vitest';
import {lockstep} from '../../../cli/testing/lockstep.js';
import {writeApp} from '../testing/app.js';
import {affectedSince} from './index.js';

const FILES = {
  'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}',
  'README.md': '',
  'src/price.ts': 'export const price = 1;',
  'src/tag.css': '',
  'src/Tag.tsx': 'import "./tag.css"; import {price} from "@/price"; export const Tag = () => <p>{price}</p>;',
  'src/Shelf.tsx': 'export {Tag} from "./Tag"; import {useId} from "react"; export const Shelf = () => <p />;',
  'src/Pages.tsx': 'export const pages = import.meta.glob("./pages/*.tsx");',
  'src/Lazy.tsx': 'export const load = name => import(`./pages/${name}.tsx`);',
  'src/pages/home.tsx': '',
  'src/Logo.tsx': 'export const Logo = () => <p />;',
  'src/Logo.stories.tsx': 'import {Logo} from "./Logo";',
};
const MODULES = ['Tag', 'Shelf', 'Pages', 'Lazy', 'Logo'];

function repository() {
  const root = writeApp({...FILES, '.gitignore': 'node_modules'});
  const git = (...words) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...words], {
      cwd: root,
      stdio: 'ignore',
    });
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'start');
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  const affected = async options => {
    const isAffected = await affectedSince('main', {app: root, ...options});
    return MODULES.filter(name => isAffected(`${root}/src/${name}.tsx`));
  };
  return {root, git, affected};
}

test.each([
  ['README.md', []],
  ['package-lock.json', []],
  ['src/price.ts', ['Tag', 'Shelf']],
  ['src/tag.css', ['Tag', 'Shelf']],
  ['src/pages/new.tsx', ['Pages', 'Lazy']],
  ['src/Logo.stories.tsx', ['Logo']],
  ['package.json', MODULES],
])('a change to %s affects %j', async (file, expected) => {
  const {affected} = repository();
  appendFileSync(file, '\n');
  expect(await affected()).toEqual(expected);
});

test('a deleted module affects what imported it, and the wrapper affects all', async () => {
  const {affected} = repository();
  rmSync('src/price.ts');
  expect(await affected()).toEqual(['Tag', 'Shelf']);
  expect(await affected({wrapper: 'src/Shelf.tsx'})).toEqual(MODULES);
});

test('what the other branch has gained is no change', async () => {
  const {git, affected} = repository();
  git('branch', 'mine');
  appendFileSync('src/price.ts', '\n');
  git('commit', '-am', 'theirs');
  git('switch', 'mine');
  appendFileSync('src/Logo.tsx', '\n');
  git('commit', '-am', 'mine');
  expect(await affected()).toEqual(['Logo']);
  await expect(affectedSince('--all', {})).rejects.toThrow('git knows no revision "--all"');
});

test('a change that affects no component passes', async () => {
  const {root} = repository();
  const {status, json} = await lockstep(root, 'audit', '--changed', 'main', '--min-coverage', '90', '--json');
  expect({status, components: json.components}).toEqual({status: 0, components: []});
});
