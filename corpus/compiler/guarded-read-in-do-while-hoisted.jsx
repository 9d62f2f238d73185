// A read under an if in a do-while loop becomes a cache key before the loop, so render throws.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a, b}) {
  let x = 0;
  do {
    if (a) {
      x = b.q.p;
      x = 0;
    }
  } while (0);
  return <div>{[].map(() => x)}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0, b: 0}],
};
