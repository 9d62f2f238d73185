// A try body that dead code elimination empties, with a catch that assigns a local, makes the Rust port panic.
// @fails swc >=1.16.31 (crash)
// @fails rspack >=2.3.7 (crash)
// @report oven-sh/bun#42456
// @repair empty-try
function Component({source}) {
  let state = 'readable';
  try {
    source.length;
  } catch {
    state = 'missing';
  }
  return <p>{state}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{source: 'abc'}],
  sequentialRenders: [{source: 'abc'}],
};
