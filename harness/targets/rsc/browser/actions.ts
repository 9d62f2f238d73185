import {pictureOf} from '../app/calls.js';
import type {FlightApp} from '../app/types.js';
import {answerPlan, type FlightPlan} from '../plan.js';
import {textOfBinary} from '../values/bytes.js';
import type {Picture} from '../values/types.js';
import type {CallServer, Connection, FlightClient} from '../wire/client.js';
import type {ActionRequest, Field, Wire} from '../wire/types.js';

/** One call of a server function that the page has made. */
interface Outgoing {
  name: string;
  result?: Picture;
  /** Until the server has taken it. */
  body?: string | FormData;
  connection?: Connection;
}

/** The part of a framework that sends a call to the server and reads the answer. Node carries both, since the server is there. */
export class Actions {
  private calls: Outgoing[] = [];

  constructor(
    private readonly app: FlightApp,
    private readonly plan: FlightPlan,
    private readonly client: () => FlightClient,
  ) {}

  readonly callServer: CallServer = (id, args) => {
    const client = this.client();
    const {flight, loaded} = client;
    const temporaryReferences = loaded.options.temporaryReferences ? flight.createTemporaryReferenceSet() : undefined;
    const call: Outgoing = {name: id};
    this.calls.push(call);
    const result = flight.encodeReply(args, {temporaryReferences}).then(body => {
      call.body = body;
      return (call.connection = client.connect({temporaryReferences})).root;
    });
    call.result = pictureOf(result, this.app.errorFields);
    return result;
  };

  /** The next call that is ready to be sent, with its number. */
  async takeRequest(): Promise<(ActionRequest & {number: number}) | undefined> {
    const number = this.calls.findIndex(({body}) => body !== undefined);
    const call = this.calls[number];
    if (call?.body === undefined) return undefined;
    const {name: id, body} = call;
    call.body = undefined;
    return {number, id, body: typeof body === 'string' ? body : await Promise.all([...body].map(fieldOf))};
  }

  respond(number: number, wire: Wire, idle: () => Promise<unknown>): Promise<void> {
    return this.client().play(this.calls[number]?.connection as Connection, wire, answerPlan(this.plan), {idle});
  }

  /** What each call since the last time gave its caller, by number. */
  takeResults(): {name: string; result?: Picture}[] {
    return this.calls.splice(0).map(({name, result}) => ({name: name.split('#')[0] as string, result}));
  }
}

async function fieldOf([name, value]: [string, FormDataEntryValue]): Promise<Field> {
  if (typeof value === 'string') return [name, value];
  return [name, {bytes: textOfBinary(await value.arrayBuffer()), type: value.type, filename: value.name}];
}
