/** One function, as V8's coverage reports it. Its first range is the whole of it. */
export interface FunctionCoverage {
  functionName: string;
  ranges: {count: number}[];
}

/** React's builds are not minified, and indent every function that is inside another. */
export function topLevelFunctions(source: string): string[] {
  return Array.from(source.matchAll(/^function ([\w$]+)\(/gm), match => match[1] as string);
}

export function functionsRun(functions: readonly FunctionCoverage[]): Set<string> {
  return new Set(functions.filter(({ranges}) => (ranges[0]?.count ?? 0) > 0).map(({functionName}) => functionName));
}
