import type {Step} from '../../../case/schedule.js';
import type {Difference} from '../../../case/types.js';
import type {Omission} from '../../../standalone/prune/omissions.js';

/** The steps that no plan has unless the schedule does. */
const OPTIONAL_STEPS: readonly Step['kind'][] = [
  'pipe now',
  'backpressure',
  'drain',
  'abort',
  'resume',
  'resume prerender',
  'disconnect',
  'chunks',
  'cut',
  'hold timers',
  'run timers',
  'hold styles',
  'load styles',
  'supply',
  'update',
  'hide tab',
  'normalize',
];

const USER_STEP = /step:(click|type|toggle|submit|hover|update|hide tab)/;
const CONTROL = /<(button|input|select|textarea|form)|\bon[A-Z]\w+=/;
/** Hooks and classes, by which a page can change after its first render. */
const STATE = /\buse[A-Z]|\bclass\b/;
const MAY_FAIL = /reject|throw|browser|signal|step:(abort|disconnect)/;

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({source}) => source).join('|'));
}

const FOR_EVERY_FINDING: Omission[] = [
  // Nothing is kept for a next case, and no statistics are.
  {
    replace: {
      'idleRealms.take()': 'undefined',
      'idleTabs.take()': 'undefined',
      'waivers.add()': 'undefined',
      'evidence.add()': 'undefined',
      'realm.close()': 'undefined',
    },
    drop: ['evidence', 'isReusable'],
  },
  {in: /page-renders|server\/server\.js|browser\/browser\.js|realm/, drop: ['close']},
  {in: /ssr\/.*(renders|checks)/, replace: {'during()': '$1()'}},
];

const BY_CASE: Omission[] = [
  {replace: {'isUserStep()': 'false', 'isInteraction()': 'false'}, never: {kind: ['hover']}, unless: USER_STEP},
  {
    replace: {
      'new User()': '{interactions: []}',
      'page.interactions': '[]',
      'accountsOf()': '[{replay: {actions: []}, sources: []}]',
      'page.replay()': '[]',
      'workEach()': '0',
      'whileFormsReset()': 'undefined',
      'stayOnPage()': 'undefined',
      'hoverableIn()': '[]',
      'unmatchedRaces()': '[]',
      'lostEntryFailure()': 'undefined',
      'isActionField()': 'false',
    },
    unless: anyOf(USER_STEP, CONTROL),
  },
  {in: /live-page|browser\.page/, drop: ['replay', 'update'], unless: anyOf(USER_STEP, CONTROL)},
  {
    replace: {
      'new Excuses()': '{all: [], mounts: {}}',
      'excuses.onCommit()': 'undefined',
      'excusesOf()': '[]',
      'withoutExcused()': '$0',
    },
    unless: anyOf(USER_STEP, CONTROL, STATE, /suppressHydrationWarning/),
  },
  {replace: {'withoutFailedBoundaries()': '$0'}, unless: MAY_FAIL},
  {replace: {isDisconnected: 'false', 'closeIfDue()': 'false'}, unless: /step:disconnect/},
];

/** What makes jsdom do as a browser does, for markup that most pages lack. */
export const BY_MARKUP: Omission[] = [
  {replace: {'addMathMlProperties()': 'undefined', 'computeMathMlStyles()': 'undefined'}, unless: /<math/},
  {replace: {'letInsertedOptionsWin()': 'undefined'}, unless: /<option/},
  {replace: {'protectSelectorStrings()': 'undefined'}, unless: /href|src|pre(load|init|connect|fetch)|bootstrap/},
  {replace: {'canonicalStyle()': '$0', 'splitStyle()': '[$0]'}, unless: /style/},
];

/** The server's output alone shows the bug. */
const WITHOUT_BROWSER: Omission[] = [
  {replace: {'new Browser()': 'undefined', 'scriptFailures()': '[]'}},
  {in: /page-renders/, drop: ['visit', 'parsed', 'site', 'clientRender']},
];

/** The page's inline scripts run, and React does not. */
const WITHOUT_CLIENT: Omission[] = [
  {
    replace: {
      'resourceMismatch()': 'undefined',
      'hydrateIfDue()': 'undefined',
      hydrating: 'false',
      'new Watcher()': '{}',
    },
  },
  {in: /playback/, never: {kind: ['hydrate', 'supply', 'update']}, replace: {'isUserStep()': 'false'}},
  {in: /page-renders|browser\/browser\.js/, drop: ['clientRender', 'render']},
  {in: /page-renders/, never: {kind: ['hover']}},
  {
    in: /in-page\/(live-page|snapshot|state)|browser\.page/,
    replace: {commit: 'undefined', 'afterStep()': 'undefined', 'new User()': 'undefined'},
  },
  {in: /live-page/, drop: ['use', 'replay', 'update', 'rest']},
  {in: /browser\.page/, drop: ['hydrate', 'render', 'finish', 'finishHydration', 'supply', 'act', 'update']},
];

/** For the checks that do not ask what went wrong between React's commits. */
const WITHOUT_INVARIANTS: Omission = {
  replace: {
    'note()': 'undefined',
    'noteReveals()': 'undefined',
    'new Stylesheets()': 'undefined',
    'nudge()': 'undefined',
    violations: '[]',
  },
  in: /watcher|live-page|browser\.page/,
};

function byDifference({check, symptom}: Difference, schedule: readonly Step[]): Omission[] {
  const isAboutScript = check === 'protocol' && /^(\$R\w|an inline script) throws/.test(symptom);
  // Without a symptom there is no telling which part of a check matters.
  if (symptom === '') return [];
  if (['encoding', 'separators', 'bytes'].includes(check) || (check === 'protocol' && !isAboutScript))
    return WITHOUT_BROWSER;
  const hydratesEarly = schedule.some(({kind}) => kind === 'hydrate');
  if ((isAboutScript && !hydratesEarly) || (check === 'dom' && !symptom.includes('resources'))) {
    return [WITHOUT_INVARIANTS, ...WITHOUT_CLIENT];
  }
  if (!['protocol', 'dom', 'hydration'].includes(check)) return [];
  const omissions = [WITHOUT_INVARIANTS];
  if (/hydrates with|loses the server's nodes/.test(symptom))
    omissions.push({replace: {'failureAgainstClient()': 'undefined'}});
  if (/than a client render/.test(symptom)) {
    omissions.push({replace: {'page.losses': '[]', 'errorFailure()': 'undefined'}});
  }
  if (/hydrates with|than a client render/.test(symptom)) {
    // It also sees which boundaries React may rightly give up, and that needs a failure or an update.
    omissions.push({replace: {'new ServerNodes()': 'undefined'}, unless: anyOf(USER_STEP, STATE, MAY_FAIL)});
  }
  return omissions;
}

/** A script holds only the steps of its schedule, and only the part of its check that failed. */
export function omissionsFor(difference: Difference, schedule: readonly Step[]): Omission[] {
  const absent = OPTIONAL_STEPS.filter(kind => !schedule.some(step => step.kind === kind));
  // `order` makes plans of its own, with steps that the schedule lacks.
  const steps = ['order', 'hang', 'crash'].includes(difference.check) ? [] : [{never: {'step.kind': absent}}];
  return [...FOR_EVERY_FINDING, ...BY_CASE, ...BY_MARKUP, ...steps, ...byDifference(difference, schedule)];
}
