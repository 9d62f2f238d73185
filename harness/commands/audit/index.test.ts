import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {movedTo} from '../../case/move.js';
import {readCase} from '../../case/read.js';
import {lockstep} from '../../cli/testing/lockstep.js';
import {audit, discover} from './index.js';
import {writeApp} from './testing/app.js';

// oxc, because it starts and compiles fastest. The example app is audited with Babel.
async function auditApp(root, options = {}, selection = discover([`${root}/src`])) {
  const settings = {compiler: 'oxc', seed: 1, runs: 1, jobs: 1, corpus: 'none', out: `${root}/out`, ...options};
  const {components} = await audit(await selection, settings);
  return Object.fromEntries(components.map(row => [row.name, row]));
}

test('a component that never shows anything is not the same, even inside a wrapper that does', async () => {
  const root = writeApp({
    'wrapper.jsx': 'export default ({children}) => <main>{children}</main>;',
    'src/lost.tsx': 'import "not-installed"; export const Lost = () => <p />;',
    'src/some.tsx': `import React, {Component} from 'react';
      export function Nothing({on}: {on?: never}) { return on ? <p /> : null; }
      export function Picky({sku}: {sku: string}) { return <p>{/^A-(\\d)/.exec(sku)![1]}</p>; }
      export function Helped({sku}: {sku: string}) { return <p>{/^A-(\\d)/.exec(sku)![1]}</p>; }
      export const Field = (props: React.ComponentProps<'input'>) => <input {...props} />;
      export const Hard = (props: {context: CanvasRenderingContext2D}) => <p />;
      export class Old extends Component { render() { return <p />; } }`,
  });
  const rows = await auditApp(root, {
    runs: 2,
    wrapper: `${root}/wrapper.jsx`,
    props: fc => ({Helped: {sku: fc.constant('A-1')}}),
  });
  expect(rows).toMatchObject({
    Lost: {verdict: 'unrenderable', reason: expect.stringContaining("lost.tsx: cannot import 'not-installed'")},
    Nothing: {verdict: 'unrenderable', reason: 'it rendered nothing'},
    Picky: {
      verdict: 'unrenderable',
      reason: expect.stringContaining('TypeError'),
      advice: expect.stringContaining('{Picky: {sku: fc.'),
    },
    Helped: {verdict: 'same', sequences: 2},
    Field: {verdict: 'same', rendered: 2},
    Hard: {verdict: 'unrenderable', sequences: 0, advice: expect.stringContaining('{Hard: {context: fc.')},
    Old: {verdict: 'uncompiled', reason: 'the compiler leaves classes alone'},
  });
});

test('a difference in what a callback is given is traced to a hook in another file, and can be made known', async () => {
  const hook = `import {useState} from 'react';
export const useFine = () => useState(0);
export const useTicket = (): {id: number} => {
  useState(0);
  return {id: Math.random()};
};`;
  const root = writeApp({
    'src/hooks.ts': hook,
    'src/draw.tsx': `import {useFine, useTicket} from './hooks';
      export function Draw({onDraw}: {onDraw: (id: number) => void}) {
        const [count, setCount] = useFine();
        const ticket = useTicket();
        return <button onClick={() => (setCount(count + 1), onDraw(ticket.id))}>draw</button>;
      }`,
  });
  const selection = discover([`${root}/src`]);
  const {Draw} = await auditApp(root, {}, selection);
  expect(Draw.finding.difference).toMatchObject({check: 'handler', message: expect.stringContaining('onDraw')});
  expect(Draw.finding.culprits).toMatchObject([
    {name: 'useTicket', line: 3, lint: [{rule: 'react-hooks/purity', line: 5}]},
  ]);
  expect(Draw.known).toBeUndefined();
  expect(readFileSync(`${root}/src/hooks.ts`, 'utf8')).toBe(hook);

  const entry = `${root}/corpus/ticket.jsx`;
  mkdirSync(path.dirname(entry));
  writeFileSync(entry, `// @fails oxc * (handler)\n${movedTo(readCase(Draw.finding.file), entry).source}`);
  expect((await auditApp(root, {corpus: `${root}/corpus`}, selection)).Draw).toMatchObject({
    verdict: 'differs',
    known: 'ticket',
  });
});

test('a shipped bug is named, and still fails the audit', async () => {
  const root = writeApp({
    'src/label.jsx': `const probe = {name() { return String(this === undefined); }};
      export function Label({text}) { return <p title={text}>{(0, probe.name)()}</p>; }`,
  });
  const {status, stdout} = await lockstep(root, ...'audit src --compiler oxc --seed 1 --runs 1 --jobs 1'.split(' '));
  expect(stdout).toMatch(/known bug of the compiler, this-gained-through-comma-callee.*"use no memo"/s);
  expect(status).toBe(1);
});
