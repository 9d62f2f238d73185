// Compiled code imports its memo cache. Where that import would fail, or load a second React, we write it out instead.

const OF_POLYFILL = /import\s*\{\s*c as ([\w$]+)\s*\}\s*from\s*["']react-compiler-runtime["'];?/;
const OF_REACT = /import\s*\{\s*c as ([\w$]+)\s*\}\s*from\s*["']react\/compiler-runtime["'];?/;

/** A project on React 17 or 18 that has not taken the compiler on lacks react-compiler-runtime. This is what it does. */
export function withoutPolyfillImport(code: string): string {
  return code.replace(
    OF_POLYFILL,
    (_, name: string) => `import {useMemo as ${name}UseMemo} from "react";
function ${name}(size) { return ${name}UseMemo(() => Array(size).fill(Symbol.for("react.memo_cache_sentinel")), []); }`,
  );
}

/** Where Vite bundles React ahead of time, one more entry into that package would bring a second copy of it. */
export function withoutReactRuntimeImport(code: string): string {
  return code.replace(
    OF_REACT,
    (_, name: string) => `import ${name}React from "react";
function ${name}(size) { return ${name}React.__COMPILER_RUNTIME.c(size); }`,
  );
}
