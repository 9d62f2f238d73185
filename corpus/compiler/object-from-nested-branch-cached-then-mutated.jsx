// An object that a variable is given under two nested ifs is cached, though it is later changed through a second
// variable.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair object-in-nested-branch
function Component({a, b}) {
  let x = [];
  if (a) {
    if (a) x = [];
  }
  let y = [];
  if (b) y = x;
  y[0] = 0;
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 1, b: 1}],
  sequentialRenders: [{a: 1, b: 1}, {a: 1, b: 0}],
};
