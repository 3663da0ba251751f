import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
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

function portOf(value: string | undefined): number {
  if (value === undefined) return DEFAULT_PORT;
  if (/^\d{1,5}$/.test(value)) return Number(value);
  throw new Refusal('refusal.option', { option: '--port', value, allowed: '0, 1, 2, …' });
}

export const serve: CommandAction = async (session) => {
  const { db = process.env.FXM_DB, host = '127.0.0.1', allowHost = [], tables, terrain } = session.flags;
  const port = portOf(session.flags.port);
  const name = host.includes(':') ? `[${host}]` : host;
  // A folder without tiles is refused now, and not at every request.
  if (terrain !== undefined) await openTerrain(openFolder(terrain), loadReference(tables));
  const page = workbenchPage({ tables, hasRegister: Boolean(db) });
  const store = db ? await Store.open(db, { mayCreate: true }) : undefined;
  try {
    await store?.hold();
    const app = await createServer({ store, tables, terrain, hosts: [name, ...allowHost], log: process.stderr, page });
    const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
    await app.listen({ host, port }).catch((error) => {
      throw new Refusal('refusal.listen', { address: `${name}:${port}`, code: errorCode(error) });
    });
    session.say('serve.listening', { url: `http://${name}:${(app.server.address() as AddressInfo).port}/` });
    await stopped;
    // Requests in progress are answered first.
    await app.close();
  } finally {
    await store?.close();
  }
  return EXIT.clean;
};
