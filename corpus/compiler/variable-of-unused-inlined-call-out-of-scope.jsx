// A variable that only an unused inlined call reads is declared inside a memo block, and that read throws.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause variable-assigned-by-closure-out-of-scope
// @repair read-left-behind
function f(x) {
  return 0;
}

function Component({...rest}) {
  const y = f(rest),
    z = (() => y)();
  return <div>{rest}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
