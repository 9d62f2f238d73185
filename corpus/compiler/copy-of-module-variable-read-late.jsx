// A handler's local copy of a module variable is replaced by a later read of the variable itself.
// @fails babel >=19.0.0-beta-8a03594-20241020 (handler)
// @fails oxc >=0.163.0 (handler)
// @fails swc >=1.16.31 (handler)
// @fails bun >=1.5.0 (handler)
// @fails rspack >=2.3.7 (handler)
// @report facebook/react#34899
// @avoid module-variable-copy
// @repair module-variable-copy
let nextTicket = 1;
function advance() {
  nextTicket += 1;
}

function Component({label}) {
  const take = () => {
    const ticket = nextTicket;
    advance();
    console.log(ticket);
  };
  return <button onClick={take}>{label}</button>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{label: 'take'}],
  sequentialRenders: [{label: 'take'}],
};
