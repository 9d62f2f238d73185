// a.b++ becomes a.b = a.b + 1, which appends a 1 to a string where ++ converts it to a number.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid update-of-text
// @repair member-increment
function Component({count}) {
  const tally = {count};
  tally.count++;
  return <p>{tally.count}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{count: '1'}],
  sequentialRenders: [{count: '1'}],
};
