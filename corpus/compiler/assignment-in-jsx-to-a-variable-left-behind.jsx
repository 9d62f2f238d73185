// A variable is declared inside the memo block that computes its next value, and the assignment of that value, in JSX,
// throws.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @repair assignment-left-behind
function f(...rest) {
  return 0;
}

function Component() {
  let x = [];
  return <div>{(x = f(x))}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
