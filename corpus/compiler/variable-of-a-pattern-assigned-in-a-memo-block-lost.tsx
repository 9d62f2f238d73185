// A variable that a pattern declares, and that a memo block then assigns before anything reads it, is not restored on a
// cache hit.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
function Component({a}) {
  let [x, y] = [a];
  const z = [];
  x = [];
  x[0] = y;
  z[0] = 0;
  return <div>{[z, <div>{x}</div>]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 0}],
};
