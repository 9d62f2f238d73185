// Calls asynchronous code as if it were not, so that all back ends are alike. Jest's transformers cannot await.
import {MessageChannel, type MessagePort, receiveMessageOnPort} from 'node:worker_threads';
import {Worker, workerData} from 'node:worker_threads';
import {messageOf} from '../../case/errors.js';
import {builtFile} from '../../case/package-root.js';

type Reply<Answer> = {answer: Answer} | {error: string; hasEnded?: boolean};

interface Line {
  port: MessagePort;
  /** Not zero once a reply waits on the port. */
  flag: Int32Array;
}

/** A function that asks the thread in a built `script`, and waits. The thread starts at the first call. */
export function blockingThread<Question, Answer>(script: string, argument: string): (question: Question) => Answer {
  let line: Line | undefined;
  return question => {
    const {port, flag} = (line ??= start(script, argument));
    port.postMessage(question);
    Atomics.wait(flag, 0, 0);
    Atomics.store(flag, 0, 0);
    const reply = receiveMessageOnPort(port)?.message as Reply<Answer>;
    if ('answer' in reply) return reply.answer;
    if (reply.hasEnded) line = undefined;
    throw new Error(reply.error);
  };
}

function start(script: string, argument: string): Line {
  const {port1: port, port2: farPort} = new MessageChannel();
  const flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(builtFile(script), {workerData: {port: farPort, flag, argument}, transferList: [farPort]});
  // The thread's last reply has told of it already.
  worker.on('error', () => {}).unref();
  return {port, flag};
}

/** The thread's side. `prepare` gets the argument, and gives the function that answers. */
export function serve<Question, Answer>(
  prepare: (argument: string) => Promise<(question: Question) => Promise<Answer>>,
): void {
  const {port, flag, argument} = workerData as Line & {argument: string};
  const send = (reply: Reply<Answer>): void => {
    port.postMessage(reply);
    Atomics.store(flag, 0, 1);
    Atomics.notify(flag, 0);
  };
  let ending = 'it called process.exit, or its promise can never settle';
  process.on('uncaughtException', error => {
    ending = messageOf(error);
    process.exit();
  });
  process.on('exit', () => send({error: ending, hasEnded: true}));

  let prepared: ReturnType<typeof prepare> | undefined;
  port.on('message', async (question: Question) => {
    // With nothing else to wait for, the thread now ends, and says so, where it would hang.
    port.unref();
    const reply = await (prepared ??= prepare(argument))
      .then(answerTo => answerTo(question))
      .then(
        answer => ({answer}),
        (error: unknown) => ({error: messageOf(error)}),
      );
    port.ref();
    send(reply);
  });
}
