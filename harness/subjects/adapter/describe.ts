// A short-lived process that tries an adapter module. The module may print, keep timers or abort, and none of that
// should reach the command that asked.
import {messageOf} from '../../case/errors.js';
import {TRIVIAL_COMPONENT} from '../backends/sources.js';
import {loadAdapter} from './module.js';

export type Description = {name: string; version: string} | {problem: string};

async function describe(file: string): Promise<Description> {
  let stage = '';
  try {
    const {name, version, transform} = await loadAdapter(file);
    stage = 'it fails on a one-line component, even with `compile: false`: ';
    await transform({source: TRIVIAL_COMPONENT, filename: 'trivial.jsx', compile: false, options: {}});
    return {name, version};
  } catch (error) {
    return {problem: stage + messageOf(error)};
  }
}

process.send?.(await describe(process.argv[2] as string), () => process.exit());
