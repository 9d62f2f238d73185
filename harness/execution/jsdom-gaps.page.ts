// What today's browsers have, and jsdom or an older Node lacks. Without it, a case that calls `Object.groupBy` would
// throw on both sides, and count as `same` whatever the compiler did to the code after that call.
/* oxlint-disable import/no-unassigned-import */
import 'core-js/modules/es.symbol.async-dispose.js';
import 'core-js/modules/es.symbol.dispose.js';
import 'core-js/modules/es.array.from-async.js';
import 'core-js/modules/es.async-disposable-stack.constructor.js';
import 'core-js/modules/es.async-iterator.async-dispose.js';
import 'core-js/modules/es.disposable-stack.constructor.js';
import 'core-js/modules/es.error.is-error.js';
import 'core-js/modules/es.iterator.concat.js';
import 'core-js/modules/es.iterator.constructor.js';
import 'core-js/modules/es.iterator.dispose.js';
import 'core-js/modules/es.iterator.drop.js';
import 'core-js/modules/es.iterator.every.js';
import 'core-js/modules/es.iterator.filter.js';
import 'core-js/modules/es.iterator.find.js';
import 'core-js/modules/es.iterator.flat-map.js';
import 'core-js/modules/es.iterator.for-each.js';
import 'core-js/modules/es.iterator.from.js';
import 'core-js/modules/es.iterator.map.js';
import 'core-js/modules/es.iterator.reduce.js';
import 'core-js/modules/es.iterator.some.js';
import 'core-js/modules/es.iterator.take.js';
import 'core-js/modules/es.iterator.to-array.js';
import 'core-js/modules/es.map.get-or-insert.js';
import 'core-js/modules/es.map.get-or-insert-computed.js';
import 'core-js/modules/es.map.group-by.js';
import 'core-js/modules/es.math.f16round.js';
import 'core-js/modules/es.math.sum-precise.js';
import 'core-js/modules/es.object.group-by.js';
import 'core-js/modules/es.promise.try.js';
import 'core-js/modules/es.promise.with-resolvers.js';
import 'core-js/modules/es.regexp.escape.js';
import 'core-js/modules/es.set.difference.v2.js';
import 'core-js/modules/es.set.intersection.v2.js';
import 'core-js/modules/es.set.is-disjoint-from.v2.js';
import 'core-js/modules/es.set.is-subset-of.v2.js';
import 'core-js/modules/es.set.is-superset-of.v2.js';
import 'core-js/modules/es.set.symmetric-difference.v2.js';
import 'core-js/modules/es.set.union.v2.js';
import 'core-js/modules/es.suppressed-error.constructor.js';
import 'core-js/modules/es.weak-map.get-or-insert.js';
import 'core-js/modules/es.weak-map.get-or-insert-computed.js';
import 'core-js/modules/web.structured-clone.js';
import {fillBrowserGaps} from './in-page/browser-gaps.js';

fillBrowserGaps();
