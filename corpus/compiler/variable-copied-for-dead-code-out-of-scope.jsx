// A variable that a closure assigns is declared inside a memo block and read after it, for a copy that only unreachable
// code uses. The repair for reads left behind does not see that this copy is unused.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause variable-assigned-by-closure-out-of-scope
function useHook() {
  return [];
}

function Component() {
  const y = [];
  let z = 0;
  const f = () => (z = y);
  f();
  const w = z;
  label: {
    break label;
    w[0] = 0;
  }
  const [] = useHook(y);
  return 'a';
}

export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{}]};
