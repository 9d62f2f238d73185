// A division by zero is folded to the name Infinity, which a module binding of that name captures.
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid shadowed-infinity
// @repair shadowed-number
function Infinity() {
  return <i>loop</i>;
}

function Component({used}) {
  const quota = 1 / 0;
  return <p>{used < quota ? <Infinity /> : 'full'}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{used: 3}],
  sequentialRenders: [{used: 3}],
};
