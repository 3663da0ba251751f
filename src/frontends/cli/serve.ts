import { type AddressInfo, isIP } from 'node:net';
import { SERVER_LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { errorCode } from '../../node/files.ts';
import { openFolder } from '../../node/folder.ts';
import { loadReference } from '../../node/reference.ts';
import { workbenchPage } from '../../node/workbench.ts';
import { openTerrain } from '../../operations/survey.ts';
import { Store } from '../../register/store.ts';
import { createServer } from '../server/server.ts';
import type { CommandAction } from './define.ts';
import { EXIT } from './session.ts';

const DEFAULT_PORT = 8118;
/** A process needs about half of this before it has done anything. */
const LEAST_JOB_MEBIBYTES = 192;
const CLOSING_MS = 2000;

function portOf(value: string | undefined): number {
  if (value === undefined) return DEFAULT_PORT;
  if (/^\d{1,5}$/.test(value)) return Number(value);
  throw new Refusal('refusal.option', { option: '--port', value, allowed: '0, 1, 2, …' });
}

function jobMemoryOf(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,7}$/.test(value) && Number(value) >= LEAST_JOB_MEBIBYTES) return Number(value);
  throw new Refusal('refusal.option', {
    option: '--job-memory',
    value,
    allowed: `${LEAST_JOB_MEBIBYTES}, 512, 4096, …`,
  });
}

/** An address or a network. One that holds every address would let any client say who it is. */
function proxyOf(value: string): string {
  const [, address = '', bits] = /^([^/%]*)(?:\/([1-9]\d*))?$/.exec(value) ?? [];
  const family = isIP(address);
  if (family && Number(bits ?? 0) <= (family === 4 ? 32 : 128)) return value;
  throw new Refusal('refusal.option', { option: '--trust-proxy', value, allowed: '127.0.0.1, ::1, 10.0.0.0/24, …' });
}

/** The listeners stay, so that a second signal does not cut short a change that is being stored. */
const stopSignal = () =>
  new Promise<void>((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop());
  });

export const serve: CommandAction = async (session) => {
  const { db = process.env.FXM_DB, host = '127.0.0.1', allowHost = [], tables, terrain } = session.flags;
  const port = portOf(session.flags.port);
  const [proxies, jobMebibytes] = [session.flags.trustProxy?.map(proxyOf), jobMemoryOf(session.flags.jobMemory)];
  const name = host.includes(':') ? `[${host}]` : host;
  // A folder without tiles is refused now, and not at every request.
  if (terrain !== undefined) await openTerrain(openFolder(terrain), loadReference(tables));
  const page = workbenchPage({ tables, hasRegister: Boolean(db) });
  const silenceMs = 2000 * SERVER_LIMITS.registerSeconds;
  const store = db ? await Store.open(db, { mayCreate: true, silenceMs }) : undefined;
  try {
    await store?.hold();
    // A log that nobody reads any more is no reason to stop, as it is for other commands.
    process.stderr.removeAllListeners('error').on('error', () => {});
    const hosts = [name, ...allowHost];
    const app = await createServer({ store, tables, terrain, hosts, proxies, jobMebibytes, log: process.stderr, page });
    const stopped = stopSignal();
    await app.listen({ host, port }).catch((error) => {
      throw new Refusal('refusal.listen', { address: `${name}:${port}`, code: errorCode(error) });
    });
    session.say('serve.listening', { url: `http://${name}:${(app.server.address() as AddressInfo).port}/` });
    await stopped;
    await app.close();
    // A silent database would never let its connections close.
    setTimeout(() => process.exit(EXIT.clean), CLOSING_MS).unref();
  } finally {
    await store?.close();
  }
  return EXIT.clean;
};
