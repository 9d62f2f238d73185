// The key of a member assignment is taken to be read after the right-hand side, so the earlier value of its variable is dropped.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42386
// @repair assignment-target
function Component({first, second}) {
  const links = {};
  let key = first;
  links[key] = key = second;
  return <p>{JSON.stringify(links)} {key}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{first: 'a', second: 'b'}],
  sequentialRenders: [{first: 'a', second: 'b'}],
};
