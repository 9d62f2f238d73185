// What a function changes is missed when it is called above its declaration.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid block.hoisted-function
// @repair call-above-declaration
function Component({name}) {
  const names = [];
  collect();
  function collect() {
    names.push(name);
  }
  return <p>{names}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{name: 'a'}],
  sequentialRenders: [{name: 'a'}, {name: 'b'}],
};
