// A constant that a loop assigns is taken never to change between renders, when a continue under a constant test
// follows it.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair jump-under-branch
function Component({a}) {
  let x = 0;
  while (x < a) {
    x = 0 - -1;
    if (isNaN(0)) continue;
  }
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
