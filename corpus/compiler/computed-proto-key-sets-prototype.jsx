// A computed '__proto__' key loses its brackets, so it sets the prototype and defines no property.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#39012
// @avoid proto-key
// @repair proto-key
function Component({count}) {
  const tally = {['__proto__']: count};
  return <p>{Object.keys(tally).length}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{count: 2}],
  sequentialRenders: [{count: 2}],
};
