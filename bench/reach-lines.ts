export interface CoveredRange {
  startOffset: number;
  endOffset: number;
  count: number;
}

export interface Section {
  name: string;
  lines: number;
  /** Numbers, from 1, of the code lines that never ran. */
  missed: number[];
}

/** Sorts a bundle's code lines into its `// src/` sections. A line ran when its first character did. */
export function sectionsOf(bundle: string, ranges: readonly CoveredRange[]): Section[] {
  const ran = new Uint8Array(bundle.length);
  // Ranges nest, and the innermost one decides.
  const outerFirst = ranges.toSorted((a, b) => b.endOffset - b.startOffset - (a.endOffset - a.startOffset));
  for (const {startOffset, endOffset, count} of outerFirst) ran.fill(count > 0 ? 1 : 0, startOffset, endOffset);

  const sections = new Map<string, Section>();
  let section: Section | undefined;
  let offset = 0;
  for (const [index, line] of bundle.split('\n').entries()) {
    const name = /^\/\/ (src\/\S+|\S*node_modules\/\S+)$/.exec(line)?.[1];
    if (name !== undefined) {
      section = name.startsWith('src/') ? (sections.get(name) ?? {name, lines: 0, missed: []}) : undefined;
      if (section) sections.set(name, section);
    } else if (section && !/^\s*(\/\/|\/\*|\*|$)/.test(line)) {
      section.lines++;
      if (!ran[offset + line.search(/\S/)]) section.missed.push(index + 1);
    }
    offset += line.length + 1;
  }
  return [...sections.values()];
}

export function shareRun(sections: readonly Section[]): number {
  const lines = sections.reduce((total, section) => total + section.lines, 0);
  const missed = sections.reduce((total, section) => total + section.missed.length, 0);
  return 1 - missed / lines;
}
