import type {Function as FunctionNode} from '@babel/types';
import {readText} from '../../../case/read.js';
import {functionNameAt} from '../../../subjects/backends/sources.js';
import type {FunctionPlace} from '../component.js';
import {functionsByLine} from './opt-out.js';

/** A compiled function in the user's source. */
export interface Suspect {
  id: string;
  file: string;
  /** The text of its file. */
  source: string;
  name: string;
  node: FunctionNode;
}

/** Finds the functions that the compiler names. It parses each file once, and only when one of its functions comes up. */
export function locator(): (place: FunctionPlace) => Suspect[] {
  const modules = new Map<string, {source: string; functions: Map<number, FunctionNode>}>();
  return ({file, line, functionName}) => {
    if (file === undefined) return [];
    const source = modules.get(file)?.source ?? readText(file);
    const functions = modules.get(file)?.functions ?? functionsByLine(source, file);
    modules.set(file, {source, functions});
    const isNamed = (node: FunctionNode): boolean => functionNameAt(source, node.start ?? 0) === functionName;
    const node = line === undefined ? [...functions.values()].find(isNamed) : functions.get(line);
    return node ? [{id: `${file}:${node.start}`, file, source, name: functionName ?? 'the function', node}] : [];
  };
}
