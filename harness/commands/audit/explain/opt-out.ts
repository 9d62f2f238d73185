import {type Function as FunctionNode, isFunction, type Node, VISITOR_KEYS} from '@babel/types';
import {parseModule} from '../../../execution/coverage/points.js';

/** A module's functions, by the line on which each starts. Of several on one line, the outermost. */
export function functionsByLine(source: string, file: string): Map<number, FunctionNode> {
  const functions = new Map<number, FunctionNode>();
  function visit(node: Node): void {
    const line = node.loc?.start.line ?? 0;
    if (isFunction(node) && !functions.has(line)) functions.set(line, node);
    const children = (VISITOR_KEYS[node.type] ?? []).flatMap(key => Reflect.get(node, key) as Node | Node[] | null);
    for (const child of children) if (child) visit(child);
  }
  visit(parseModule(source, file));
  return functions;
}

/** The source with these functions opted out of compilation. Every line keeps its number. */
export function withOptOuts(source: string, functions: FunctionNode[]): string {
  const insertions = functions.flatMap(({body}): [number, string][] => {
    const [start, end] = [body.start ?? 0, body.end ?? 0];
    if (body.type === 'BlockStatement') return [[start + 1, '"use no memo";']];
    return [
      [start, '{"use no memo"; return '],
      [end, '}'],
    ];
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [position, inserted]) => text.slice(0, position) + inserted + text.slice(position), source);
}
