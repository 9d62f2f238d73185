// A callback of a component made in a factory is moved to module level, where the factory's parameter does not exist.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#33978
// @repair factory-variable
function makeList(unit) {
  const List = ({amounts}) => {
    return <p>{amounts.map(amount => amount + unit).join(', ')}</p>;
  };
  return List;
}

export const FIXTURE_ENTRYPOINT = {
  fn: makeList('kg'),
  params: [{amounts: [1, 2]}],
  sequentialRenders: [{amounts: [1, 2]}],
};
