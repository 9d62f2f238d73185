import type * as t from '@babel/types';
import {readText} from '../../../case/read.js';
import {filePrefixOf, parseModule, type Point, pointsOf, spanOf} from '../../../execution/coverage/points.js';
import {LruCache} from '../../../execution/modules/lru-cache.js';
import {lineAt} from '../../../subjects/backends/sources.js';
import {contains} from '../../../syntax/tree.js';
import type {Component} from '../component.js';
import {relative} from '../paths.js';
import type {Coverage, FileCoverage} from '../types.js';
import {reactStatementsOf, statementAt, withWhatTheyUse} from './declarations.js';

const PARSED_MODULES = 200;

interface Module {
  source: string;
  tree: t.File;
  points: Point[];
}

/**
 * The code that an audit answers for: the components and hooks of some files, with the helpers that they use from their
 * own file. It is told what ran, and says how much of that code this is.
 */
export class AuditedCode {
  private readonly ran = new Set<string>();
  private readonly modules = new LruCache<Module | undefined>(PARSED_MODULES);

  /** `ids` come from counters, in runs that both sides made with `overrides` in place of some sources. */
  add(ids: string[], overrides: Record<string, string> = {}): void {
    // A rewrite that adds a branch moves the ids of those after it.
    const moved = Object.entries(overrides)
      .filter(
        ([file, source]) => pointsOf(parseModule(source, file), file).length !== this.moduleOf(file)?.points.length,
      )
      .map(([file]) => filePrefixOf(file));
    for (const id of ids) if (!moved.some(prefix => id.startsWith(prefix))) this.ran.add(id);
  }

  ofComponent(component: Component): Coverage {
    const module = component.body && this.moduleOf(component.body.file);
    const statement = module && statementAt(module.tree, component.body?.firstLine ?? 0);
    return this.count(statement ? pointsUsedBy(module, [statement]) : []);
  }

  /** Those of the files that hold audited code. `leftOut` are components that never run in a browser. */
  ofFiles(files: Iterable<string>, leftOut: Component[] = []): FileCoverage[] {
    return [...new Set(files)].sort().flatMap(file => {
      const module = this.moduleOf(file);
      if (!module) return [];
      const skipped = leftOut.map(({body}) => body?.file === file && statementAt(module.tree, body.firstLine));
      const statements = reactStatementsOf(module.tree).filter(statement => !skipped.includes(statement));
      const points = pointsUsedBy(module, statements);
      if (points.length === 0) return [];
      return [{file: relative(file), ...this.count(points), neverRan: this.neverRan(module, points)}];
    });
  }

  private count(points: Point[]): Coverage {
    return {ran: points.filter(({id}) => this.ran.has(id)).length, total: points.length};
  }

  private neverRan({source}: Module, points: Point[]): FileCoverage['neverRan'] {
    const spans = points.filter(({id}) => !this.ran.has(id)).map(spanOf);
    const outermost: [number, number][] = [];
    for (const span of spans.filter(each => each !== undefined).sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
      if (span[0] >= (outermost.at(-1)?.[1] ?? 0)) outermost.push(span);
    }
    return outermost.map(([start, end]) => ({line: lineAt(source, start), lastLine: lineAt(source, end), start, end}));
  }

  private moduleOf(file: string): Module | undefined {
    return this.modules.get(file, () => readModule(file));
  }
}

function readModule(file: string): Module | undefined {
  try {
    const source = readText(file);
    const tree = parseModule(source, file);
    return {source, tree, points: pointsOf(tree, file)};
  } catch {
    // Whatever imports this file reports why it does not load.
    return undefined;
  }
}

function pointsUsedBy({tree, points}: Module, statements: t.Statement[]): Point[] {
  const used = [...withWhatTheyUse(tree, statements)];
  return points.filter(({node}) => used.some(statement => contains(statement, node)));
}

export function sumOf(parts: Coverage[]): Coverage {
  return parts.reduce((sum, {ran, total}) => ({ran: sum.ran + ran, total: sum.total + total}), {ran: 0, total: 0});
}
