// A read that only a later turn of a do-while loop makes becomes a cache key before the loop, so render throws.
// @lockstep 1
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @avoid block.do-while-second-turn
function Component({a}) {
  let x = 0;
  do {
    if (x++) a = a.p;
  } while (0);
  const y = [];
  return <div>{(y[0] = a)}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: null}],
};
