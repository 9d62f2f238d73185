/** React keeps the first of several resources with one address, so each address always has the same props. */
export const STYLESHEETS: readonly (readonly string[])[] = [
  ['href="/a.css"', 'precedence="default"'],
  ['href="/b.css"', 'precedence="default"'],
  ['href="/c.css"', 'precedence="high"', 'crossOrigin="anonymous"'],
  ['href="/d.css"', 'precedence="low"', 'media="print"'],
  ['href="/e.css"', 'precedence="high"', 'className="sheet"', `data-note={'</script>"&\\u2028'}`],
  [`href={'/f.css?a=1&b="</script>'}`, `precedence={'<"&'}`],
];

export const STYLES: readonly {attributes: readonly string[]; rules: string}[] = [
  {attributes: ['href="one"', 'precedence="default"'], rules: '.one {color: red}'},
  {attributes: ['href="two"', 'precedence="default"'], rules: '.two > b {content: "&é"}'},
  {attributes: ['href="three"', 'precedence="high"'], rules: '.three {top: 0} .four {top: 1px}'},
  {attributes: [`href={'"five&'}`, 'precedence="other"'], rules: '.five {left: 0}'},
];
