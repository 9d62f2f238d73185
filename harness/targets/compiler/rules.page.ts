// A driver that runs a case without the compiler, and watches it for breaks of the Rules of React.
import type * as React from 'react';
import {formatValue} from './in-page/format-value.js';
import {PageRuntime} from './in-page/page-runtime.js';
import {playFixture} from './in-page/play-fixture.js';
import {TraceRecorder} from './in-page/trace-recorder.js';
import type {Run, RunResult} from './trace.js';

type Call = (...args: unknown[]) => unknown;

let runtime: PageRuntime | undefined;

export async function play(run: Run): Promise<RunResult> {
  runtime ??= new PageRuntime(run.build);
  await runtime.begin();
  const watcher = new RuleWatcher(runtime, run);
  const result = await watcher.finish(() => playFixture(watcher, undefined));
  return {...result, renders: 0, brokenRule: watcher.brokenRule()};
}

/** Notes what each read-only value holds when React first gets or gives it, and looks again at the end. */
class RuleWatcher extends TraceRecorder {
  private readonly contents = new Map<object, string>();
  private hasEqualKeys = false;

  override modules(react = this.react): <T>(id: string) => T {
    const jsx = this.runtime.registry.require<object>('react/jsx-runtime');
    return this.runtime.registry.loadGraph(this.run.graph, {
      react: this.watched(react, /^use|^createElement$/) as typeof React,
      'react/jsx-runtime': this.watched(jsx, /^jsx/),
    });
  }

  override afterLoading({params, sequentialRenders}: {params?: unknown; sequentialRenders?: unknown}): void {
    this.note([params, sequentialRenders]);
  }

  brokenRule(): string | undefined {
    if (this.hasEqualKeys) return 'it gives two items of a list the same key';
    const hasChanged = [...this.contents].some(([value, content]) => contentOf(value) !== content);
    return hasChanged ? 'it changes props, state, or a value that JSX or a hook has captured' : undefined;
  }

  private watched(module: object, names: RegExp): object {
    const watch = (name: string, call: Call): Call => {
      // What a ref holds is meant to change.
      if (name === 'useRef' || !names.test(name)) return call;
      return (...args) => {
        const result = call(...args);
        for (const value of [...args, result]) this.note(value);
        this.hasEqualKeys ||= holdsEqualKeys((args[1] as {children?: unknown} | undefined)?.children);
        return result;
      };
    };
    return Object.fromEntries(Object.entries(module).map(([name, value]) => [name, watch(name, value as Call)]));
  }

  private note(value: unknown): void {
    if (typeof value === 'object' && value !== null && !this.contents.has(value))
      this.contents.set(value, contentOf(value));
  }
}

/** Without what is in refs, and without the elements inside, each of which was noted by itself. */
function contentOf(value: object): string {
  return formatValue(value, inner => '$$typeof' in inner || Object.keys(inner).join() === 'current');
}

function holdsEqualKeys(children: unknown, seen = new Set<unknown>()): boolean {
  if (!Array.isArray(children) || seen.has(children)) return false;
  seen.add(children);
  const keys = children.flatMap(child => (child?.$$typeof && child.key !== null ? [child.key as string] : []));
  return new Set(keys).size < keys.length || children.some(child => holdsEqualKeys(child, seen));
}
