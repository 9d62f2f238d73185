// The cache compares with !==, so a prop that goes from 0 to -0 gives the stale result.
// Upstream may call this intended.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#31359
// @avoid negative-zero-prop
// @repair negative-zero-prop computed-negative-zero
function headingOf(speed) {
  return Object.is(speed, -0) ? 'west' : 'east';
}

function Component({speed}) {
  return <p>{headingOf(speed)}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{speed: 0}],
  sequentialRenders: [{speed: 0}, {speed: -0}],
};
