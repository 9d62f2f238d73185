// A generated name such as t0 hides a module variable that the component assigns but never reads.
// @fails babel >=19.0.0-beta-8a03594-20241020 (handler)
// @fails oxc >=0.163.0 (handler)
// @fails swc >=1.16.31 (handler)
// @fails rspack >=2.3.7 (handler)
// @repair assigned-module-name
let t0 = 0;
const read = () => t0;

function Component({label}) {
  const save = () => {
    t0 = 5;
    console.log(read(), label);
  };
  return <button onClick={save} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
