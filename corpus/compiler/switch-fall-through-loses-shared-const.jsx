// A const declared in one switch case is out of scope in the case that it falls through to.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid switch-shared-declaration
// @repair shared-case-variable
function Component({kind, name}) {
  switch (kind) {
    case 'long':
      const prefix = name.toUpperCase();
    case 'short':
      return <p>{kind === 'long' ? prefix : name}</p>;
    default:
      return null;
  }
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{kind: 'long', name: 'oak'}],
  sequentialRenders: [{kind: 'long', name: 'oak'}],
};
