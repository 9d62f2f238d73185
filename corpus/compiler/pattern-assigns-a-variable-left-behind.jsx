// A destructuring assignment writes to a variable that nothing reads any more, and that stays declared inside a memo
// block.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause assignment-in-jsx-to-a-variable-left-behind @repair assignment-left-behind
function f(...rest) {
  return rest;
}

function Component() {
  let x = 0;
  let y = [];
  [x, y] = f(y);
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
