import {steps} from '../step.js';

/** The ways to declare the function. `$params` and `$block` are its parts, and the last line is the tag to render. */
export const FRAMES = [
  ...steps(
    'frame',
    {},
    {
      function: ['function #Part($params) $block', '#Part'],
      exported: ['export function #Part($params) $block', '#Part'],
      arrow: ['const #Part = ($params) => $block;', '#Part'],
      'exported-arrow': ['export const #Part = ($params) => $block;', '#Part'],
      'function-expression': ['const #Part = function ($params) $block;', '#Part'],
      'named-expression': ['const #Part = function #Inner($params) $block;', '#Part'],
      'second-declarator': ['const #unused = 0, #Part = ($params) => $block;', '#Part'],
      'used-above': ['const #Alias = #Part;', 'function #Part($params) $block', '#Alias'],
      'with-statics': ['function #Part($params) $block', "#Part.displayName = 'Part';", '#Part'],
      'wrapped-later': ['function #Base($params) $block', 'const #Part = @memo(#Base);', '#Part'],
      memo: ['const #Part = @memo(($params) => $block);', '#Part'],
      'memo-function': ['const #Part = @memo(function #Inner($params) $block);', '#Part'],
      'memo-with-comparison': ['const #Part = @memo(($params) => $block, () => false);', '#Part'],
      'forward-ref': ['const #Part = @forwardRef(($params, ref) => $block);', '#Part'],
      'forward-ref-function': ['const #Part = @forwardRef(function ($params, ref) $block);', '#Part'],
      'memo-of-forward-ref': ['const #Part = @memo(@forwardRef(($params, ref) => $block));', '#Part'],
      'in-factory': [
        'function #make() { function #Inner($params) $block return #Inner; }',
        'const #Part = #make();',
        '#Part',
      ],
      'in-block': ['let #Part;', '{ const #Inner = ($params) => $block; #Part = #Inner; }', '#Part'],
      'opted-in': ["function #Part($params) { 'use memo'; $statements }", '#Part'],
      'with-directive': ["function #Part($params) { 'no side effects'; $statements }", '#Part'],
    },
  ),
  ...steps(
    'frame',
    {typescript: true},
    {
      'typed-constant': ['const #Part: (props: any) => unknown = ($params) => $block;', '#Part'],
      generic: ['function #Part<T>($params: Record<string, T>): unknown $block', '#Part'],
      overloaded: ['function #Part(props: {}): unknown;', 'function #Part($params: any) $block', '#Part'],
    },
  ),
  ...steps(
    'frame',
    {inHook: true},
    {
      hook: ['function #usePart($params) $block', 'const #Part = props => $call;', '#Part'],
      'arrow-hook': ['const #usePart = ($params) => $block;', 'const #Part = props => $call;', '#Part'],
      'exported-hook': ['const #Part = props => $call;', 'export function #usePart($params) $block', '#Part'],
    },
  ),
  // A compiler must leave these alone: they run in places where no hook may be called.
  ...steps(
    'frame',
    {plain: true},
    {
      'render-function': [
        'function #render($params) $block',
        'const #Part = props => <>{props.other > 1 && #render(props)}</>;',
        '#Part',
      ],
      'class-method': [
        'class #Part extends @Component { Draw($params) $block render() { return this.Draw(this.props); } }',
        '#Part',
      ],
      'class-field': [
        'class #Part extends @Component { Draw = ($params) => $block; render() { return this.Draw(this.props); } }',
        '#Part',
      ],
    },
  ),
];

/**
 * Statements that change how the compiler divides a function into memo blocks. Each is put in at some place after the
 * one before it, and the last line is shown beside the route's value.
 */
export const SURROUNDINGS = steps(
  'around',
  {},
  {
    'filled-list': ['const #trail = [];', '#trail.push($other);', '#trail'],
    'constant-list': ['const #trail = [];', '#trail.push(1);', '#trail'],
    'list-filled-twice': ['const #trail = [];', '#trail.push(1);', '#trail.push($other);', '#trail'],
    'list-filled-in-branch': ['const #trail = [];', 'if ($flag) { #trail.push($other); }', '#trail'],
    'changed-record': ['const #tally = {n: 0};', '@bump(#tally, $other);', '#tally'],
    'overlapping-lists': [
      'const #left = [];',
      'const #right = [];',
      '#left.push($other);',
      '#right.push(1);',
      '[#left, #right]',
    ],
    'nested-lists': [
      'const #outer = [];',
      'const #inner = [];',
      '#inner.push(1);',
      '#outer.push($other);',
      '[#outer, #inner]',
    ],
    'reassigned-variable': ['let #mark = 0;', 'if ($flag) { #mark = [$other]; }', '#mark'],
    'captured-variable': ['let #mark = 0;', 'const #note = () => { #mark = $other; };', '#note();', '#mark'],
    'independent-value': ['const #aside = [$other];', '#aside'],
    'same-input': ['const #aside = {count: $count};', '#aside'],
    'constant-value': ['const #aside = {};', '#aside'],
    'outlined-closure': ['const #aside = (#n = 1) => #n + @SCALE;', '#aside'],
    'dead-code': ['const #unused = [$other, () => $count];', '0'],
    'hook-call': ['const [#state] = @useState(0);', '#state'],
    'list-around-hook': ['const #trail = [];', '@useDebugValue(0);', '#trail.push($other);', '#trail'],
    'optional-read': ['const #aside = [$user?.part.size, $page.user?.id];', '#aside'],
    'guarded-read': ['const #aside = [];', 'if ($user) { #aside.push($user.part.size); }', '#aside'],
  },
);

/** What may stand at the top of a module. The last line declares what it needs. */
export const HEADERS = steps(
  'header',
  {},
  {
    'use-client': ["'use client';", ''],
    licence: ['/*! A comment that tools must keep. */', ''],
    'classic-runtime': [
      '/** @jsxRuntime classic */',
      '/** @jsx marked */',
      '/** @jsxFrag Group */',
      'const Group = @Fragment, makeElement = @marked;',
    ],
  },
);
