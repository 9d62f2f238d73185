import type {Component} from './component.js';
import {printKey} from './sequence/literal.js';
import {fieldsOf} from './shape.js';

const NEEDS_PROVIDER =
  /provider|context|(?:used|called|rendered) (?:with)?in(?:side)?\b|wrap|No QueryClient|destructure .* as it is (?:null|undefined)/i;
const CANNOT_LOAD = /cannot import|does not (?:load|build)/;

/** The line of config that most likely makes a component render. Undefined when the cause says all. */
export function adviceFor(component: Component, cause: string): string | undefined {
  if (CANNOT_LOAD.test(cause)) return undefined;
  const fields = fieldsOf(component.props);
  const impossible = fields.find(({name}) => cause.includes(`the prop '${name}'`));
  if (!impossible && (NEEDS_PROVIDER.test(cause) || fields.length === 0)) {
    return "wrapper: './providers.tsx', // its default export puts {children} inside your providers";
  }
  const field =
    impossible ??
    fields.find(({guessed, optional}) => guessed && !optional) ??
    fields.find(({optional}) => !optional) ??
    fields[0];
  return `props: fc => ({${component.name}: {${printKey(field?.name ?? '')}: fc.constantFrom(/* values that it accepts */)}}),`;
}
