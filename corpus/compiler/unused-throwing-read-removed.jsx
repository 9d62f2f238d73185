// An unused read is removed although it throws, so the component renders where its source fails.
// Upstream may call this intended.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair unused-read
function Component({user}) {
  const name = user.name;
  return <p />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{user: null}],
  sequentialRenders: [{user: null}],
};
