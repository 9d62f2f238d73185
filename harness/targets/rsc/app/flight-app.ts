import type {Build} from '../../../case/types.js';
import type {ModuleGraph} from '../../../execution/modules/types.js';
import type {FlightApp} from './types.js';

/** What a development build sends of an Error, by the first minor release of React 19 that does. */
const ERROR_FIELDS: [minor: number, fields: string[]][] = [
  [0, ['message']],
  [1, ['name']],
  [3, ['cause', 'errors']],
];

/** `graph` is that of the source with its marks. `release` is React's, as `major.minor.patch`. */
export function flightAppOf(graph: ModuleGraph, modules: string[], build: Build, release: string): FlightApp {
  const [major = 19, minor = 0] = release.split('.').map(Number);
  const known = ERROR_FIELDS.filter(([since]) => major > 19 || minor >= since).flatMap(([, fields]) => fields);
  return {graph, build, strict: false, modules, errorFields: build === 'development' ? known : []};
}
