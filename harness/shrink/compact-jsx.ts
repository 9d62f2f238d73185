import * as t from '@babel/types';
import {parseCase} from '../case/parse.js';
import type {Case} from '../case/types.js';
import type {Edit} from '../targets/types.js';
import {applyEdits} from './edits.js';
import {endOf, nodesOf, startOf} from '../syntax/tree.js';

const MAX_LINE_LENGTH = 120;

/** Puts each element that fits on one line. The formatter spreads any nested tags, which triples a small page. */
export function compactJsx(testCase: Case): string {
  const {source} = testCase;
  const elements = nodesOf(parseCase(testCase)).filter(node => t.isJSXElement(node) || t.isJSXFragment(node));
  const edits: Edit[] = [];
  for (const element of elements.sort((a, b) => startOf(a) - startOf(b))) {
    const edit = startOf(element) >= (edits.at(-1)?.end ?? 0) ? joined(element, source) : undefined;
    if (edit) edits.push(edit);
  }
  return applyEdits(source, edits) ?? source;
}

function joined(element: t.Node, source: string): Edit | undefined {
  const text = onOneLine(element, source);
  if (text === undefined) return undefined;
  const [before, after] = [source.slice(0, startOf(element)), source.slice(endOf(element))];
  const fits = ({start, end}: Edit): boolean => {
    const lineEnd = source.indexOf('\n', end);
    return start - source.lastIndexOf('\n', start - 1) + text.length + (lineEnd - end) <= MAX_LINE_LENGTH;
  };
  const inPlace = {start: startOf(element), end: endOf(element), text};
  // The brackets that the formatter put around it go too; those of a call stay.
  const [opening, closing] = [/(?<= )\(\n *$/.exec(before)?.[0], /^\n *\)/.exec(after)?.[0]];
  const bare =
    opening && closing ? [{start: inPlace.start - opening.length, end: inPlace.end + closing.length, text}] : [];
  return [...bare, inPlace].find(fits);
}

function onOneLine(element: t.Node, source: string): string | undefined {
  const start = startOf(element);
  const original = source.slice(start, endOf(element));
  const inside = nodesOf(element);
  const textOf = (node: t.Node): string => source.slice(startOf(node), endOf(node));
  const needsItsLines = (node: t.Node): boolean =>
    t.isBlockStatement(node) || ((t.isStringLiteral(node) || t.isTemplateElement(node)) && textOf(node).includes('\n'));
  if (!original.includes('\n') || /\/[/*]/.test(original) || inside.some(needsItsLines)) return undefined;

  // JSX drops a line break beside a tag, and reads one between words as a space.
  const texts = inside
    .filter(node => t.isJSXText(node))
    .map(node => ({
      start: startOf(node) - start,
      end: endOf(node) - start,
      text: textOf(node).replace(/^ *\n[ \n]*|[ \n]*\n *$/g, ''),
    }));
  return (applyEdits(original, texts) ?? original)
    .replace(/(?<=[[{(])\n *|,?\n *(?=[\]})>])/g, '')
    .replace(/ *\n */g, ' ');
}
