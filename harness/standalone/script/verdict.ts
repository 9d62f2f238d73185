let bugShows = false;

function print(text: string): void {
  console.log(text.replace(/(?!\n)\p{Cc}/gu, character => JSON.stringify(character).slice(1, -1)));
}

export function fail(problem: string): void {
  bugShows = true;
  print(`WRONG: ${problem}`);
}

/** Prints both sides from a little before the line where they part. */
export function compare(what: string, expected: string[], actual: string[]): boolean {
  const at = (expected.length > actual.length ? expected : actual).findIndex(
    (_, index) => expected[index] !== actual[index],
  );
  if (at < 0) return true;
  const excerpt = (lines: string[]): string =>
    lines
      .slice(Math.max(0, at - 8), at + 8)
      .map(line => `\n    ${line.length > 300 ? `${line.slice(0, 150)}…${line.slice(-150)}` : line}`)
      .join('');
  fail(`${what}\n  Expected:${excerpt(expected)}\n  Actual:${excerpt(actual)}`);
  return false;
}

export function conclude(): void {
  process.stdout.write(bugShows ? 'The bug shows.\n' : 'The bug does not show.\n', () =>
    process.exit(bugShows ? 1 : 0),
  );
}
