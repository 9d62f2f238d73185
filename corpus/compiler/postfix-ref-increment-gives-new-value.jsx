// ref.current++ used as a value in a handler gives the value after the increment.
// @fails babel >=19.0.0-beta-8a03594-20241020 (handler)
// @fails swc >=1.16.31 (handler)
// @fails bun >=1.5.0 (handler)
// @fails rspack >=2.3.7 (handler)
// @avoid ref-update-in-operand
// @repair postfix-member
import {useRef} from 'react';

function Component({label}) {
  const serial = useRef(0);
  const issue = () => {
    const id = serial.current++;
    console.log(id);
  };
  return <button onClick={issue}>{label}</button>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{label: 'new'}],
  sequentialRenders: [{label: 'new'}],
};
