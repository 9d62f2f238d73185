// Runs in Bun, from its text alone, so it imports nothing. It answers one line of JSON with another.
export interface BunQuestion {
  source: string;
  /** Without a folder, or Bun would read the tsconfig.json and package.json above it. */
  name: string;
  compile: boolean;
  outputMode?: string;
}

export type BunReply = {code: string} | {error: string};

declare const Bun: {
  build(options: object): Promise<{outputs: {text(): Promise<string>}[]; logs: {level: string; message: string}[]}>;
};

const MAX_RESIDENT_BYTES = 2 * 1024 ** 3;

async function replyTo({source, name, compile, outputMode}: BunQuestion): Promise<BunReply> {
  const entry = `/lockstep/${name}`;
  // Bun runs its compiler only when it bundles, so this is a bundle that takes nothing in and leaves nothing out.
  const {outputs, logs} = await Bun.build({
    entrypoints: [entry],
    files: {[entry]: source},
    external: ['*'],
    treeShaking: false,
    macros: false,
    define: {'process.env.NODE_ENV': 'process.env.NODE_ENV'},
    jsx: {runtime: 'automatic', development: false},
    target: 'browser',
    reactCompiler: compile,
    reactCompilerOutputMode: outputMode,
    throw: false,
  });
  const code = await outputs[0]?.text();
  // Its first line is a comment with the path from the working folder.
  if (code !== undefined) return {code: code.replace(/^\/\/ .*lockstep\/.*\n/m, '')};
  return {error: logs.find(({level}) => level === 'error')?.message ?? 'Bun failed and gave no reason'};
}

// The watchdog of the process that asks does not see our memory. Builds run on other threads, so this timer goes on.
setInterval(() => {
  if (process.memoryUsage.rss() < MAX_RESIDENT_BYTES) return;
  console.error('panic: out of memory');
  process.kill(process.pid, 'SIGKILL');
}, 250);

const {createInterface} = await import('node:readline');
createInterface({input: process.stdin})
  .on('line', async line => {
    const reply = await replyTo(JSON.parse(line) as BunQuestion).catch(error => ({error: String(error)}));
    process.stdout.write(`${JSON.stringify(reply)}\n`);
  })
  // Also in the midst of a build that never ends: the one who asked is gone.
  .on('close', () => process.kill(process.pid, 'SIGKILL'));
