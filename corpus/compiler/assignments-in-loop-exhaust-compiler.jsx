// Type inference takes time and memory that double with each statement of a loop that may assign one variable. Whether
// time or memory runs out first depends on the machine.
// @lockstep 1
// @fails babel >=1.0.0 (crash, hang)
// @fails swc >=1.16.31 (crash, hang)
// @fails rspack >=2.3.7 (hang, crash)
// @repair merges-in-loop
function Component({items, value}) {
  for (const item of items) {
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
    value = value ?? value;
  }
  return <p>{value}</p>;
}

export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{items: [0], value: 0}]};
