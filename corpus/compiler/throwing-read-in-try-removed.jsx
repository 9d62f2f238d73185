// An unused read inside try is removed although it can throw, so the catch block never runs.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oxc-project/oxc#25593
// @repair unused-read-in-try
function Component({account}) {
  try {
    account.id;
  } catch {
    return <p>signed out</p>;
  }
  return <p>signed in</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{account: null}],
  sequentialRenders: [{account: {id: 1}}, {account: null}],
};
