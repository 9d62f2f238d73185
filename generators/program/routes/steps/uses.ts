import {steps} from '../step.js';

const SHOWN = steps(
  'use',
  {},
  {
    attribute: '<@Show value={$in} />',
    'attribute-in-list': '<@Show value={[$in]} />',
    'attribute-in-object': '<@Show value={{held: $in}} />',
    'attribute-beside-other': '<@ShowAll rank={$other} value={$in} />',
    'spread-attribute': '<@ShowAll {...{value: $in}} />',
    'spread-between-attributes': '<@ShowAll value={0} rank={0} {...{value: $in, rank: 1}} rank={2} />',
    'namespaced-attribute': '<@ShowAll data:value={$in} />',
    'element-attribute': '<@Slot icon=<@Show value={$in} /> />',
    'element-in-attribute': '<@Slot icon={<@Show value={$in} />}>{$other}</@Slot>',
    'children-attribute': '<b children={<@Show value={$in} />} />',
    'child-of-component': '<@ShowAll>{$in}</@ShowAll>',
    'children-of-component': '<@ShowAll> a {$in}{/* b */} c </@ShowAll>',
    'member-tag': '<@Parts.Inner.Show value={$in} />',
    'local-member-tag': ['const #parts = {Show: @Show};', '<#parts.Show value={$in} />'],
    'tag-in-variable': ['const #Tag = $on ? @Show : @ShowAll;', '<#Tag value={$in} />'],
    'tag-assigned-by-closure': [
      'let #Tag = @ShowAll;',
      'const #choose = () => { #Tag = @Show; };',
      'if ($on) { #choose(); }',
      '<#Tag value={$in} />',
    ],
    'tag-assigned-in-its-child': [
      'let #Tag = @ShowAll;',
      'const #view = <#Tag value={$in}>{((#Tag = @Show), 0)}</#Tag>;',
      '<b>{#view}<#Tag value={1} /></b>',
    ],
    'destructured-tag': ['const {Show: #Tag} = @Parts;', '<#Tag value={$in} />'],
    'memoized-child': '<@Kept value={$in} />',
    'created-element': '@createElement(@Show, {value: $in})',
    'cloned-element': '@cloneElement(<@Show />, {value: $in})',
    printed: '<b>{@print($in)}</b>',
    'printed-attribute': '<b title={@print($in)} />',
    nested: '<b><i>{$other}</i><i><@Show value={$in} /></i></b>',
    fragment: '<><@Show value={$in} />{$other}</>',
    'named-fragment': '<@Fragment key={$other}><@Show value={$in} /></@Fragment>',
    'in-suspense': '<@Suspense fallback={<i>{$other}</i>}><@Show value={$in} /></@Suspense>',
    'in-activity': '<@Activity mode="visible"><@Show value={$in} /></@Activity>',
    'conditional-child': '<b>{$on ? <@Show value={$in} /> : <i />}</b>',
    'logical-child': '<b>{!!$on && <@Show value={$in} />}</b>',
    'element-in-variable': ['const #view = <@Show value={$in} />;', '<b>{#view}{$other}{#view}</b>'],
    'element-by-branch': ['let #view = null;', 'if ($on) { $body #view = <@Show value={$in} />; }', '<b>{#view}</b>'],
    'list-of-elements': '[<@Show key="a" value={$in} />, <i key="b">{$other}</i>]',
    'mapped-elements': '<b>{$list.map(#each => <@ShowAll key={#each} each={#each} value={$in} />)}</b>',
    'mapped-elements-block': '<b>{$list.map((#each, #at) => { $body return <@Show key={#at} value={$in} />; })}</b>',
    'pushed-elements': [
      'const #rows = [];',
      'for (const #each of $list) { $body #rows.push(<@Show key={#each} value={[#each, $in]} />); }',
      '<b>{#rows}</b>',
    ],
    'elements-of-counted-loop': [
      'const #rows = [];',
      'for (let #i = 0; #i < 2; #i++) { #rows.push(<i key={#i}>{#i}</i>); }',
      '<b>{#rows}<@Show value={$in} /></b>',
    ],
    'elements-of-while': [
      'const #rows = [];',
      'let #at = 0;',
      'while (#at < 2) { $body #rows.push(<@Show key={#at} value={[#at, $in]} />); #at += 1; }',
      '#rows',
    ],
    'elements-of-do-while': [
      'const #rows = [];',
      'let #at = 0;',
      'do { $body #rows.push(<@Show key={#at} value={[#at, $in]} />); } while (++#at < 2);',
      '#rows',
    ],
    'elements-of-for-in': [
      'const #rows = [];',
      'for (const #key in @NAMES) { #rows.push(<@Show key={#key} value={[#key, $in]} />); }',
      '#rows',
    ],
    'render-prop': '<@Render render={() => <@Show value={$in} />} />',
    'render-child': '<@Render>{() => { $body return <@Show value={$in} />; }}</@Render>',
    'declaration-handed-on': [
      'function #format() { $body return @print($in); }',
      '<@Render render={#format} rank={$other} />',
    ],
    'declaration-called-above-and-handed-on': [
      'const #early = #make();',
      'function #make() { $body return [$in]; }',
      '<@ShowAll early={#early} make={#make} rank={$other} />',
    ],
    'render-helper': ['const #draw = () => <@Show value={$in} />;', '#draw()'],
    'render-helper-block': ['const #draw = () => { $body return <@Show value={$in} />; };', '#draw()'],
    'render-helper-declaration': ['function #renderRow() { $body return <@Show value={$in} />; }', '#renderRow()'],
    'render-helper-called-twice': [
      'const #draw = #label => <@Show value={[#label, $in]} />;',
      '<b>{#draw(1)}{!!$on && #draw(2)}</b>',
    ],
    'render-helper-with-argument': ['const #draw = #shown => <@Show value={#shown} />;', '#draw($in)'],
    'render-helpers-in-table': [
      'const #views = {row: () => <@Show value={$in} />, none: () => null};',
      "#views[$on ? 'row' : 'none']()",
    ],
    provider: '<@Level.Provider value={$in}><@ShowLevel /></@Level.Provider>',
    'context-as-provider': '<@Level value={{held: $in}}><@ShowLevel /></@Level>',
    consumer: '<@Level.Consumer>{() => <@Show value={$in} />}</@Level.Consumer>',
  },
);

const NUMBERS_SHOWN = steps(
  'use',
  {numeric: true},
  {
    child: '<b>{$in}</b>',
    'child-between-texts': '<b>  a &amp; {$in}&nbsp;{" "} "b" </b>',
    'bare-number': '$in',
    'host-attribute': '<b data-value={$in} />',
    'class-name': '<b className={`row row-${$in}`} />',
    style: '<b style={{order: $in | 0}} />',
    'input-value': '<input value={$in | 0} readOnly />',
    'inner-html': '<b dangerouslySetInnerHTML={{__html: `<i>${$in}</i>`}} />',
    key: '<@Stateful key={$var} first={$var} />',
    'key-after-spread': '<@Stateful {...{first: $var}} key={$var} />',
    'host-tag': ["const #Tag = $in % 2 ? 'b' : 'i';", '<#Tag />'],
    'component-tag': ['const #Tag = $in % 2 ? @Odd : @Even;', '<#Tag />'],
    'tag-by-branch': ['let #Tag = @Even;', 'if ($in % 2) { #Tag = @Odd; }', '<#Tag />'],
    'member-of-chosen-tag': ['const #parts = $in % 2 ? {Tag: @Odd} : {Tag: @Even};', '<#parts.Tag />'],
    'tag-in-callback': [
      'const #parts = $in % 2 ? {Tag: @Odd} : {Tag: @Even};',
      '<@Render render={() => <#parts.Tag />} />',
    ],
    'chosen-setter': [
      'const [#a, #setA] = @useState(0), [#b, #setB] = @useState(0);',
      'const #set = $in % 2 ? #setA : #setB;',
      '<button onClick={() => #set(#old => #old + 1)}>{#a} {#b}</button>',
    ],
    'chosen-dispatch': [
      'const [#a, #sendA] = @useReducer(#old => #old + 1, 0), [#b, #sendB] = @useReducer(#old => #old + 1, 0);',
      'let #send = #sendA;',
      'if ($in % 2) { #send = #sendB; }',
      '<button onClick={() => #send()}>{#a} {#b}</button>',
    ],
    'setter-or-closure': [
      'const [#saved, #setSaved] = @useState(0);',
      'const #set = $in % 2 ? #setSaved : #given => console.log($tag, #given);',
      '<button onClick={() => #set(#saved + 1)}>{#saved}</button>',
    ],
    'chosen-state-pair': [
      'const #a = @useState(0), #b = @useState(5);',
      'const [#n, #setN] = $in % 2 ? #a : #b;',
      '<button onClick={() => #setN(#old => #old + 1)}>{#a[0]} {#b[0]}</button>',
    ],
    'chosen-ref': [
      'const #aRef = @useRef(1), #bRef = @useRef(2);',
      'const #chosenRef = $in % 2 ? #aRef : #bRef;',
      '<button onClick={() => console.log($tag, #chosenRef.current)} />',
    ],
    'chosen-element-ref': [
      'const #aRef = @useRef(null), #bRef = @useRef(null);',
      '<button ref={$in % 2 ? #aRef : #bRef} onClick={() => console.log($tag, !#aRef.current)} />',
    ],
    'effect-dependency-only': ['@useEffect(() => { console.log($tag); }, [$in]);', '<b />'],
  },
);

const LOG = 'console.log($tag, @print($in))';

const HANDLERS = steps(
  'use',
  {},
  {
    handler: `<button onClick={() => ${LOG}} />`,
    'handler-block': `<button onClick={() => { $body ${LOG}; }} />`,
    'named-handler': [
      `const #onClick = #event => { #event.preventDefault(); $body ${LOG}; };`,
      '<button onClick={#onClick} />',
    ],
    'declared-handler': [`function #onClick() { $body ${LOG}; }`, '<button onClick={#onClick} />'],
    'handler-declared-below': [
      'const #view = <button onClick={#onClick} />;',
      `function #onClick() { $body ${LOG}; }`,
      '#view',
    ],
    'handler-above-its-constant': [
      'const #onClick = () => console.log($tag, #late);',
      '$body const #late = `${@print($in)}`;',
      '<button onClick={#onClick} />',
    ],
    'curried-handler': [
      'const #onPick = #picked => () => console.log($tag, @print(#picked));',
      '<button onClick={#onPick($in)} />',
    ],
    'handler-calling-handler': [`const #report = () => { $body ${LOG}; };`, '<button onClick={() => #report()} />'],
    'handler-in-spread': [`const #handlers = {onClick() { $body ${LOG}; }};`, '<button {...#handlers} />'],
    'handler-for-child': `<@Press onPress={#given => { $body console.log($tag, #given, @print($in)); }} />`,
    'handler-or-nothing': `<button onClick={$on ? () => ${LOG} : undefined} />`,
    'handlers-in-list':
      '<b>{$list.map(#each => <button key={#each} onClick={() => console.log($tag, #each, @print($in))} />)}</b>',
    'callback-handler': [
      `const #onClick = @useCallback(() => { $body ${LOG}; }, $deps);`,
      '<button onClick={#onClick} />',
    ],
    'callback-prop': '<button onClick={() => { $body $notify(@print($in)); }} />',
    'optional-callback-prop': '<button onClick={() => $notify?.(@print($in))} />',
    'ref-from-props': '<button onClick={() => { $body console.log($tag, $boxRef.current, @print($in)); }} />',
    'field-of-ref': [
      'const #stateRef = @useRef({clicks: 0});',
      '<button onClick={() => { #stateRef.current.clicks += 1; $body console.log($tag, #stateRef.current?.clicks, @print($in)); }} />',
    ],
    'changed-event': '<button onClick={#event => { $body #event.target.title = @print($in); }} />',
    'handler-with-timer': `<button onClick={() => { setTimeout(() => { $body ${LOG}; }, 0); }} />`,
    'handler-with-promise':
      '<button onClick={() => { $body @later(@print($in)).then(#got => console.log($tag, #got)); }} />',
    'async-handler': `<button onClick={async () => { await null; $body ${LOG}; }} />`,
    'awaited-value':
      '<button onClick={async () => { $body const #got = await @later([$in]); console.log($tag, @print(#got)); }} />',
    'await-in-operand':
      '<button onClick={async function () { $body console.log($tag, @print([$other, await [$in], await 1])); }} />',
    'await-in-loop':
      '<button onClick={async () => { const #got = []; for (const #each of $list) { $body #got.push(await [$in]); } console.log($tag, @print(#got)); }} />',
    'await-for-its-order': `<button onClick={async () => { $body const #got = [$in]; @later().then(() => #got.push(1)); await 0; console.log($tag, @print(#got)); }} />`,
    'await-in-try':
      '<button onClick={async () => { try { $body await Promise.reject([$in]); } catch (#error) { console.log($tag, @print(#error)); } }} />',
    'async-iife': `<button onClick={() => { (async () => { await null; $body ${LOG}; })(); }} />`,
    'async-method': [
      `const #actions = {async save() { await null; $body ${LOG}; }};`,
      '<button onClick={#actions.save} />',
    ],
    'saved-in-state': [
      'const [#saved, #setSaved] = @useState();',
      '<button onClick={() => { $body #setSaved(@print($in)); }}>{#saved}</button>',
    ],
    'handler-above-its-state': [
      'const #onClick = () => { $body #setSaved(@print($in)); };',
      'const [#saved, #setSaved] = @useState();',
      '<button onClick={#onClick}>{#saved}</button>',
    ],
    'saved-by-updater': [
      "const [#saved, #setSaved] = @useState('');",
      '<button onClick={() => #setSaved(#old => { $body return #old.slice(-1) + @print($in); })}>{#saved}</button>',
    ],
    'saved-by-reducer': [
      'const [#saved, #save] = @useReducer(() => { $body return @print($in); }, null);',
      '<button onClick={() => #save()}>{#saved}</button>',
    ],
    'saved-in-transition': [
      'const [#saved, #setSaved] = @useState(), [#isPending, #start] = @useTransition();',
      '<button onClick={() => #start(() => { $body #setSaved(@print($in)); })}>{#saved}{#isPending}</button>',
    ],
    'saved-by-action': [
      'const [#saved, #save] = @useActionState(async () => { $body return @print($in); }, null);',
      '<button onClick={() => @startTransition(#save)}>{#saved}</button>',
    ],
    'saved-in-ref': [
      'const #lastRef = @useRef();',
      '<button onClick={() => { console.log($tag, #lastRef.current); $body #lastRef.current = @print($in); }} />',
    ],
    'shown-after-toggle': [
      'const [#isOpen, #toggle] = @useToggle();',
      '<button onClick={#toggle}>{#isOpen && <@Show value={$in} />}</button>',
    ],
    'latest-in-ref': [
      'const #latestRef = @useRef();',
      '@useEffect(() => { $body #latestRef.current = $in; });',
      '<button onClick={() => console.log($tag, @print(#latestRef.current))} />',
    ],
    'imperative-handle': [
      'const #handleRef = @useRef();',
      '@useImperativeHandle(#handleRef, () => ({get() { $body return $in; }}), $deps);',
      '<button onClick={() => console.log($tag, @print(#handleRef.current.get()))} />',
    ],
    'ref-callback': '<b ref={#node => { if (#node) { $body #node.title = @print($in); } }} />',
  },
);

const EFFECTS = steps(
  'use',
  {},
  {
    effect: [`@useEffect(() => { $body ${LOG}; }, $deps);`, '<b />'],
    'effect-without-list': [`@useEffect(() => { $body ${LOG}; });`, 'null'],
    'layout-effect': [`@useLayoutEffect(() => { $body ${LOG}; }, $deps);`, '<b />'],
    'insertion-effect': [`@useInsertionEffect(() => { $body ${LOG}; }, $deps);`, '<b />'],
    'clean-up': [`@useEffect(() => () => { $body ${LOG}; }, $deps);`, '<b />'],
    'named-effect': [`const #report = () => { $body ${LOG}; };`, '@useEffect(#report, [#report]);', '<b />'],
    'async-function-in-effect': [
      'const [#saved, #setSaved] = @useState();',
      '@useEffect(() => { #load(); async function #load() { $body #setSaved(await @later(@print($in))); } }, $deps);',
      '<b>{#saved}</b>',
    ],
    'effect-setting-state': [
      'const [#saved, #setSaved] = @useState();',
      '@useEffect(() => { $body #setSaved(@print($in)); }, $deps);',
      '<b>{#saved}</b>',
    ],
    'effect-with-cancel-flag': [
      'const [#saved, #setSaved] = @useState();',
      '@useEffect(() => { let #isStale = false; $body @later(@print($in)).then(#got => { if (!#isStale) #setSaved(#got); }); return () => { #isStale = true; }; }, $deps);',
      '<b>{#saved}</b>',
    ],
    'effect-writing-to-node': [
      'const #nodeRef = @useRef(null);',
      '@useLayoutEffect(() => { $body #nodeRef.current.title = @print($in); }, $deps);',
      '<b ref={#nodeRef} />',
    ],
    'effect-event': [
      `const #report = @useEffectEvent(() => { $body ${LOG}; });`,
      '@useEffect(() => { #report(); }, [$other]);',
      '<b />',
    ],
    'initial-state': ['const [#first] = @useState(() => { $body return [$in]; });', '<@Show value={#first} />'],
  },
);

const RETURNED = steps(
  'use',
  {inHook: true},
  {
    returned: ['@useDebugValue(0);', '$in'],
    'returned-in-list': ['const [#unused, #setUnused] = @useState(0);', '[$in, #unused]'],
    'returned-in-object': ['@useDebugValue(0);', '{held: $in, rank: $other}'],
    'returned-closure': ['@useDebugValue(0);', '() => { $body return $in; }'],
    'returned-methods': ['@useDebugValue(0);', '{get() { $body return $in; }, rank: () => $other}'],
  },
);

/** Every way in which a value comes to be seen. Each gives what the function returns. */
export const USES = [
  ...SHOWN,
  ...NUMBERS_SHOWN,
  ...HANDLERS,
  ...EFFECTS,
  ...RETURNED,
  ...steps(
    'use',
    {typescript: true},
    {
      'overloads-handed-on': [
        'function #format(): string; function #format(#unused?: number) { $body return @print($in); }',
        '<@Render render={#format} rank={$other} />',
      ],
      'typed-handler': `<button onClick={(#event: {type: string}): void => { $body ${LOG}; }} />`,
      'generic-component': '<@Show<unknown> value={$in} />',
    },
  ),
  ...steps(
    'use',
    {declined: true},
    {
      'for-await':
        '<button onClick={async () => { for await (const #got of [[$in]]) { console.log($tag, @print(#got)); } }} />',
      'await-with-finally': `<button onClick={async () => { try { await null; } finally { $body ${LOG}; } }} />`,
    },
  ),
  ...steps(
    'use',
    {},
    {
      disposed: '<button onClick={() => { $body using #guard = @lock($tag, @print($in)); console.log($tag); }} />',
    },
  ),
];
