import type * as React from 'react';
import type * as Client from 'react-dom/client';
import {Resources} from '../../targets/ssr/app/resources.js';
import {pipeable} from '../../targets/ssr/server/renderers/pipeable.js';
import {compile} from './compile.js';
import {entryPointOf} from './modules.js';
import {Recorder} from './recorder.js';
import {elementOf, outputOf, type Page} from './server.js';
import {renderBothWays, type Stream} from './streams.js';
import type {Bug, Transform} from './types.js';
import {compare, conclude} from './verdict.js';

/** Without the messages and stacks of errors, which hold names that the compiler may change. */
function bytesOf({recording}: Stream): string[] {
  const html = outputOf(recording)
    .toString()
    .replace(/ data-(?:msg|stack|c?stck)="[^"]*"|(?<=\$RX\("[^"]*"),.*?(?=\)<\/script>)/gs, '');
  return [...html.split(/(?=<)/), ...recording.errors.map(({name}) => `the server throws ${name}`)];
}

/** Hydrates, then renders each of the props in a transition that is first thrown away, then suspends on new data. */
async function browse(bug: Bug, code: string, {recording, isDocument}: Stream): Promise<string[]> {
  const html = outputOf(recording).toString();
  const tab = new Recorder(bug, isDocument ? html : `<!DOCTYPE html><div id="root">${html}</div>`);
  const {createElement, startTransition, Fragment} = tab.require<typeof React>('react');
  const page = entryPointOf<Page>(code, tab.window, tab.require);
  const keys = Object.keys(page.resources ?? {});
  let [resources, props, mounts] = [new Resources(page.resources ?? {}, 'client'), page.sequentialRenders?.[0], 0];
  const Gate = ({gate}: {gate?: Resources}): null => (gate?.data.read('gate'), null);
  const element = (next = props, gate?: Resources): React.ReactNode =>
    createElement(
      Fragment,
      {key: mounts},
      elementOf(tab.require, bug, page, resources.data, next),
      gate && createElement(Gate, {gate}),
    );

  let root: Client.Root;
  resources.makeReady(keys);
  await tab.step('hydration', () => {
    const options = {
      identifierPrefix: page.options?.identifierPrefix,
      onRecoverableError: () => tab.note('a recoverable error'),
    };
    const {document} = tab.window;
    root = tab
      .require<typeof Client>('react-dom/client')
      .hydrateRoot(isDocument ? document : (document.body.children[0] as Element), element(), options);
  });
  await tab.clickButtons('after hydration');
  const renders = page.sequentialRenders ?? [];
  for (const [index, next] of (renders.length > 1 ? renders.slice(1) : [props]).entries()) {
    const [label, gate] = [`render ${index + 2}`, new Resources({gate: true}, 'client')];
    await tab.step(`${label}, suspended`, () => startTransition(() => root.render(element(next, gate))));
    await tab.step(`${label}, thrown away`, () => root.render(element()));
    await tab.step(`${label}, suspended again`, () =>
      startTransition(() => root.render(element((props = next), gate))),
    );
    await tab.step(`${label}, retried`, () => gate.settle('gate'));
    await tab.clickButtons(label);
  }
  for (const label of ['new data', 'a new mount']) {
    resources = new Resources(page.resources ?? {}, 'client');
    if (label === 'a new mount') mounts++;
    await tab.step(label, () => (mounts > 0 ? startTransition(() => root.render(element())) : root.render(element())));
    for (const key of keys) await tab.step(`${label}, ${key} settled`, () => resources.settle(key));
    await tab.clickButtons(label);
  }
  await tab.step('unmount', () => root.unmount());
  return tab.transcript();
}

export async function reproduce(bug: Bug, transform: Transform): Promise<void> {
  const [plain, compiled] = [transform(bug.source, bug.file), compile(bug, transform)];
  if (compiled === undefined) return conclude();
  // Only the order of the data bears on compiled code.
  const schedule = [
    {kind: 'pipe' as const},
    ...(bug.schedule ?? []).filter(({kind}) => kind === 'ready' || kind === 'settle'),
  ];
  const [expected, actual] = [
    await renderBothWays({...bug, schedule}, pipeable, plain),
    await renderBothWays({...bug, schedule}, pipeable, compiled),
  ];
  const sameBytes = (['streamed', 'buffered'] as const).every(how =>
    compare(`compiled code gives other ${how} HTML`, bytesOf(expected[how]), bytesOf(actual[how])),
  );
  if (sameBytes)
    compare(
      'compiled code behaves differently',
      await browse(bug, plain, actual.buffered),
      await browse(bug, compiled, expected.buffered),
    );
  conclude();
}
