// A variable that a closure assigns is declared inside a memo block, and a read after that block throws.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair read-left-behind
function Component() {
  const x = [];
  let y = 0;
  const f = () => (y = x);
  f();
  const z = y;
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
