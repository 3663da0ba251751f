import { randomBytes } from 'node:crypto';
import { Refusal } from '../base/refusal.ts';
import { sha256Of } from './intake.ts';
import { storable } from './journal.ts';
import type { Schema } from './schema.ts';
import { nextId, type Store } from './store.ts';

export type Token = Omit<Schema['tokens'], 'sha256'>;
const PUBLIC = ['id', 'name', 'role', 'adm', 'created', 'revoked'] as const;

/** The secret is shown once. It is 256 random bits, so a plain hash keeps it safe. */
export function createToken(
  store: Store,
  { name, role, adm }: Pick<Token, 'name' | 'role' | 'adm'>,
): Promise<Token & { token: string }> {
  const token = `fxm_${randomBytes(32).toString('base64url')}`;
  return store.write(async (db) => {
    const row = {
      id: await nextId(db, 'tokens'),
      name: storable(name),
      role,
      adm,
      created: new Date().toISOString(),
      revoked: null,
    };
    await store.insert(db, 'tokens', [{ ...row, sha256: sha256Of(token) }]);
    return { ...row, token };
  });
}

export function listTokens(store: Store): Promise<Token[]> {
  return store.read((db) => db.selectFrom('tokens').select(PUBLIC).orderBy('id').execute());
}

/** By its number, or all that have a name. */
export function revokeTokens(store: Store, given: string): Promise<Token[]> {
  return store.write(async (db) => {
    const valid = await db.selectFrom('tokens').select(PUBLIC).where('revoked', 'is', null).execute();
    const byNumber = valid.filter(({ id }) => String(id) === given);
    const chosen = byNumber.length > 0 ? byNumber : valid.filter(({ name }) => name === given);
    if (chosen.length === 0) throw new Refusal('refusal.no-token', { id: given });
    const revoked = new Date().toISOString();
    await db
      .updateTable('tokens')
      .set({ revoked })
      .where(
        'id',
        'in',
        chosen.map(({ id }) => id),
      )
      .execute();
    return chosen.map((token) => ({ ...token, revoked }));
  });
}

export function tokenFor(store: Store, secret: string): Promise<Token | undefined> {
  return store.read((db) =>
    db
      .selectFrom('tokens')
      .select(PUBLIC)
      .where('sha256', '=', sha256Of(secret))
      .where('revoked', 'is', null)
      .executeTakeFirst(),
  );
}
