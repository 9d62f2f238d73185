export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --code: #f6f8fa; --line: #d5dae1; --text: #1c2128; --quiet: #57606a;
  --link: #0a58ca; --new: #b91c1c; --known: #855a00; --good: #15702f; --expected: #d4f5dc; --actual: #ffdcd9;
  --keyword: #9a1fa8; --string: #0b6340; --number: #9a4a00; --tag: #0a58ca;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1116; --card: #171b22; --code: #0e1116; --line: #343b46; --text: #e4e8ee; --quiet: #9ba5b2;
    --link: #7cb7ff; --new: #ff8e86; --known: #e3b341; --good: #62d37c; --expected: #14401f; --actual: #5a1f1d;
    --keyword: #dba6ff; --string: #8fdcb0; --number: #ffb574; --tag: #7cb7ff;
  }
}
* { box-sizing: border-box; }
body { max-width: 78rem; margin: 0 auto; padding: 1.25rem clamp(.6rem, 3vw, 2rem) 3rem; background: var(--page);
  color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.25; }
h1.new { color: var(--new); } h1.good { color: var(--good); } h1.known { color: var(--known); }
h2 { margin: 1.6rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: .3rem 0; font-size: 1.05rem; }
h4, dt { margin: .7rem 0 .25rem; color: var(--quiet); font-size: .8rem; font-weight: 600; }
p { margin: .3rem 0; }
a { color: var(--link); }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
summary { cursor: pointer; }
.quiet, .labels { color: var(--quiet); font-weight: 400; }
.card { margin: 0 0 .6rem; padding: .7rem clamp(.6rem, 2vw, 1rem); border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.overview { padding-left: 2.6rem; font-size: .9rem; }
.warning { margin-top: .6rem; border-left: 4px solid var(--known); }
.badge { padding: 0 .55rem; border: 1px solid; border-radius: 1rem; font-size: .8rem; font-weight: 600; }
.badge.new { color: var(--new); } .badge.known { color: var(--known); }
.facts { display: flex; flex-wrap: wrap; gap: 0 1.4rem; margin: 0; font-size: .87rem; }
.facts dt, .facts dd { display: inline; margin: 0 .35rem 0 0; }
.columns, .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 .8rem; }
code { font: 12.5px/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre, .replay code { margin: 0; padding: .5rem .7rem; border: 1px solid var(--line); border-radius: 6px; background: var(--code); }
pre { max-height: 34rem; overflow: auto; line-height: 1.2; tab-size: 2; }
pre.wraps { max-height: 18rem; white-space: pre-wrap; }
mark { color: inherit; }
.expected { background: var(--expected); } .actual { background: var(--actual); }
.keyword { color: var(--keyword); } .string { color: var(--string); } .number { color: var(--number); }
.tag { color: var(--tag); } .comment { color: var(--quiet); }
.timeline { margin: 0; padding-left: 1.6rem; font-size: .9rem; }
.timeline ::marker { color: var(--quiet); }
.artifact { margin-top: .5rem; }
.replay { display: flex; gap: .5rem; align-items: start; margin-top: .7rem; }
.replay code { flex: 1; white-space: pre-wrap; }
button { flex: none; min-width: 12rem; padding: .45rem .8rem; border: 1px solid var(--link); border-radius: 6px;
  background: none; color: var(--link); font: inherit; font-size: .9rem; cursor: pointer; }
button:hover { background: var(--code); }
.chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; padding-top: 1rem; }
.chart svg { width: 100%; height: 8rem; overflow: visible; border: solid var(--line); border-width: 0 0 1px 1px; }
.chart path { fill: none; stroke-width: 2; vector-effect: non-scaling-stroke; }
path.new { stroke: var(--new); } path.known { stroke: var(--known); stroke-dasharray: 5 3; }
.axis { display: flex; justify-content: space-between; color: var(--quiet); font-size: .8rem; line-height: 1; }
.axis.y { flex-direction: column; text-align: right; }
.axis.x, figcaption { grid-column: 2; }
.key { margin-right: .8rem; white-space: nowrap; }
.key::before { content: ""; display: inline-block; width: 1.3rem; margin-right: .35rem; vertical-align: middle; border-top: 2px solid var(--new); }
.key.known::before { border-top: 2px dashed var(--known); }
.constructs { columns: 15rem; column-gap: 1.5rem; margin: .5rem 0; padding: 0; font-size: .85rem; }
.constructs li { display: grid; grid-template-columns: 1fr auto 3.5rem; gap: .4rem; align-items: center; break-inside: avoid; }
meter { width: 100%; }
table { font-size: .87rem; border-collapse: collapse; }
td { vertical-align: top; }
td:first-child { padding-right: .8rem; text-align: right; white-space: nowrap; }
.rows { overflow-x: auto; }
.rows table { width: 100%; overflow-wrap: break-word; }
.rows th, .rows td, .rows td:first-child { padding: .15rem .9rem .15rem 0; text-align: left; white-space: normal; }
.rows tr + tr { border-top: 1px solid var(--line); }
td.new { color: var(--new); font-weight: 600; } td.good { color: var(--good); }
.file meter { width: 5rem; }
.file pre { margin-top: .5rem; counter-reset: line; }
.line::before { counter-increment: line; content: counter(line); display: inline-block; width: 3em; margin-right: 1em; color: var(--quiet); text-align: right; }
@media (max-width: 56rem) { .columns { display: block; } }
@media (max-width: 32rem) { .replay { flex-direction: column; align-items: stretch; } }
`;
