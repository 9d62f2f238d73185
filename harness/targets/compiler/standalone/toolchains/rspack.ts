import {installed} from '../../../../standalone/script/packages.js';
import {type Swc, swcOptions} from '../../../../subjects/backends/swc-options.js';
import type {Transform} from '../types.js';

export const transform: Transform = (source, filename, options) =>
  installed<{experiments: {swc: Swc}}>('@rspack/core').experiments.swc.transformSync(
    source,
    swcOptions(filename, options),
  ).code;
