import {execFileSync} from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {AWKWARD, OBEYED} from './testing/fixtures.js';
import {clip, plainText, replayCommand, shellQuote} from './text.js';

const pieces = fc.constantFrom(
  ...AWKWARD.replace(/[\0\ud800]/g, ''),
  '::',
  '##[',
  '##vso[',
  '\\',
  '%s',
  '!',
  '~',
  '*',
  '=',
  '-',
  'é',
  '😀',
  '\t',
);
const awkwardText = fc.array(pieces).map(parts => parts.join(''));

test('controls and CI commands become visible, and other text is kept', () => {
  expect(plainText('a\x1b[1m\0\n ::error::b ##[group]')).toBe('a\\x1b[1m\\x00\n \\x3a:error::b \\x23#[group]');
  expect(plainText('é 😀\tstd::vector\r\n## title')).toBe('é 😀\tstd::vector\n## title');
});

test('no text is obeyed, and a second pass changes nothing', () => {
  fc.assert(
    fc.property(awkwardText, text => {
      expect(plainText(text)).not.toMatch(OBEYED);
      expect(plainText(plainText(text))).toBe(plainText(text));
    }),
    {seed: 1, numRuns: 500},
  );
});

test.each(['sh', 'bash'])('%s reads every quoted word back as it was', shell => {
  const words = fc
    .sample(awkwardText, {seed: 1, numRuns: 200})
    .filter(word => shell === 'bash' || !word.endsWith('\n'));
  const command = `printf '%s\\0' ${words.map(shellQuote).join(' ')}`;
  expect(command).not.toMatch(OBEYED);
  expect(command).not.toContain('\n');
  expect(execFileSync(shell, ['-c', command], {encoding: 'utf8'}).split('\0').slice(0, -1)).toEqual(words);
});

test('a replay command names a file in the working folder by its short path, and never as an option', () => {
  const command = (file: string): string =>
    replayCommand({file: path.resolve(file), replayFlags: ['--react', '19.3.1']});
  expect(command('out/a b.jsx')).toBe("npx lockstep replay 'out/a b.jsx' --react 19.3.1");
  expect(command('-x.jsx')).toBe('npx lockstep replay ./-x.jsx --react 19.3.1');
  expect(command('/elsewhere/a.jsx')).toBe('npx lockstep replay /elsewhere/a.jsx --react 19.3.1');
});

test('clipping cuts no character in two', () => {
  expect(clip('a😀b', 2)).toBe('a… (3 more characters)');
});
