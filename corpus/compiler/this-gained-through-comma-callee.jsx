// A method detached with the comma operator is called with its object as the receiver.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @avoid detached-callee
// @repair detached-method
const probe = {
  describe(label) {
    return label + (this === undefined ? ' detached' : ' attached');
  },
};

function Component({label}) {
  return <p>{(0, probe.describe)(label)}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{label: 'call'}],
  sequentialRenders: [{label: 'call'}],
};
