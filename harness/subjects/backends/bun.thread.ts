// Keeps one Bun process, since starting one costs several times as much as a build.
import {spawn} from 'node:child_process';
import {readFileSync} from 'node:fs';
import path from 'node:path';
import {serve} from './blocking-thread.js';
import type {BunQuestion, BunReply} from './bun.program.js';

const KEPT_STDERR = 8192;
const PROGRAM_TEXT = readFileSync(new URL('./bun.program.js', import.meta.url), 'utf8');

interface RunningBun {
  isAlive: boolean;
  ask(question: BunQuestion): Promise<BunReply>;
}

function startBun(program: string): RunningBun {
  // Away from the project, whose bunfig.toml and .env are not meant for us. A panic is not reported to Bun's makers.
  const env = {...process.env, NODE_OPTIONS: '', BUN_OPTIONS: '', DO_NOT_TRACK: '1', BUN_DEBUG_QUIET_LOGS: '1'};
  const child = spawn(program, ['--eval', PROGRAM_TEXT], {cwd: path.dirname(program), env});
  let [stdout, stderr] = ['', ''];
  let settle: (reply: BunReply) => void;
  const bun: RunningBun = {
    isAlive: true,
    ask: question =>
      new Promise(resolve => {
        settle = resolve;
        child.stdin.write(`${oneLineOfJson(question)}\n`);
      }),
  };
  child.stdout.setEncoding('utf8').on('data', chunk => {
    stdout += chunk;
    if (!stdout.endsWith('\n')) return;
    settle(JSON.parse(stdout) as BunReply);
    stdout = '';
  });
  child.stderr.on('data', chunk => (stderr = (stderr + chunk).slice(-KEPT_STDERR)));
  child.stdin.on('error', () => {});
  child.on('error', error => (stderr += error.message));
  child.on('close', (code, signal) => {
    bun.isAlive = false;
    const panic = /^panic\b[^:\n]*: (.*)/m.exec(stderr)?.[1];
    settle({error: panic ? `Bun panics: ${panic}` : `Bun dies (${signal ?? `exit code ${code}`})`});
  });
  return bun;
}

/** Some readers of lines also break at U+2028 and U+2029. */
function oneLineOfJson(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16)}`);
}

serve(async program => {
  let bun: RunningBun | undefined;
  return async (question: BunQuestion) => {
    if (!bun?.isAlive) bun = startBun(program);
    const reply = await bun.ask(question);
    if ('error' in reply) throw new Error(reply.error);
    return reply.code;
  };
});
