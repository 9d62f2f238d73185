import {expression} from '../../builder/construct.js';
import {riskyRead} from '../../builder/narrowing.js';

/** The handler would throw if its object were missing, but then the button is disabled. */
export const disabledButton = expression({
  name: 'disabled-button',
  weight: 0.4,
  gives: ['node'],
  build(scope) {
    const {program} = scope;
    const risky = riskyRead(scope);
    if (!risky) return undefined;
    const {guard, read} = risky;
    const path = program.swarm.typescript ? read.code.replace(guard.place.code, '$&!') : read.code;
    return `<button disabled={${guard.missing}} onClick={() => console.log(${path})} />`;
  },
});
