import type * as React from 'react';
import type * as Client from 'react-dom/client';
import {compile} from './compile.js';
import {entryPointOf} from './modules.js';
import {Recorder} from './recorder.js';
import {show} from './show.js';
import type {Bug, Transform} from './types.js';
import {compare, conclude} from './verdict.js';

interface Fixture {
  fn: (...args: unknown[]) => React.ReactNode;
  params?: unknown[];
  sequentialRenders?: unknown[];
  isComponent?: boolean;
}

/** Renders the fixture with each of its props in one root, and clicks every button after each. */
async function play(bug: Bug, code: string): Promise<string[]> {
  const page = new Recorder(bug);
  const {createElement, isValidElement, Fragment, StrictMode} = page.require<typeof React>('react');
  let fixture: Fixture | undefined;
  await page.step('load', () => (fixture = entryPointOf<Fixture>(code, page.window, page.require)));
  if (!fixture) return page.transcript();
  const {fn, params = [], sequentialRenders, isComponent} = fixture;

  // It catches, so that state and the memo cache survive a throw.
  function Caller({args}: {args: unknown[]}): React.ReactNode {
    if (isComponent || typeof fn !== 'function') return createElement(fn, args[0] as object);
    try {
      const value = fn(...args);
      return [value].flat(20).some(item => isValidElement(item)) ? value : `returns ${show(value)}`;
    } catch (error) {
      return `throws ${show(error)}`;
    }
  }

  const {document} = page.window;
  const root = page
    .require<typeof Client>('react-dom/client')
    .createRoot(document.body.appendChild(document.createElement('div')));
  for (const [index, args] of (sequentialRenders?.length
    ? sequentialRenders.map(props => [props])
    : [params]
  ).entries()) {
    await page.step(`render ${index + 1}`, () =>
      root.render(createElement(bug.strict ? StrictMode : Fragment, null, createElement(Caller, {args}))),
    );
    await page.clickButtons(`render ${index + 1}`);
  }
  await page.step('unmount', () => root.unmount());
  return page.transcript();
}

export async function reproduce(bug: Bug, transform: Transform): Promise<void> {
  const compiled = compile(bug, transform);
  if (compiled !== undefined) {
    compare(
      'compiled code behaves differently',
      await play(bug, transform(bug.source, bug.file)),
      await play(bug, compiled),
    );
  }
  conclude();
}
