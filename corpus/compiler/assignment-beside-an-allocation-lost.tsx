// A variable that one arm of a conditional assigns is not restored on a cache hit, when the other arm makes an object.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
function Component({a}) {
  let x;
  const y = [];
  a ? new Error() : (x = 0);
  y[0] = 0;
  return <div>{[x, <div>{y}</div>]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 0}],
};
