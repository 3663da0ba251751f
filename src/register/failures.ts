import { Refusal } from '../base/refusal.ts';
import { errorCode } from '../node/files.ts';
import { displayName } from './database.ts';

const CAUSES = [
  // The numbers are SQLite's failures to write, to truncate, and to make or grow its shared memory.
  [/^(SQLITE_FULL|SQLITE_IOERR (778|1546|4618|4874)|53100|ENOSPC|EDQUOT|EFBIG)/, 'full'],
  [/^(SQLITE_(NOTADB|CORRUPT)|Z_|XX00[12])/, 'damaged'],
  [/^(SQLITE_(BUSY|LOCKED)|55P03)/, 'busy'],
  [/^(SQLITE_(READONLY|PERM|CANTOPEN)|28...$|42501|25006|EACCES|EROFS|EPERM)/, 'denied'],
  [/^(E[A-Z_]+|3D000|08...|57P0.|.*(CERT|SIGNATURE).*)$/, 'unreachable'],
  [/^(SQLITE_|[\dA-Z]{5}$)/, 'other'],
] as const;

/** Thrown where stored content turns out not to be what was written. */
export class Damage extends Refusal<'refusal.register-damaged'> {
  constructor(detail: string) {
    super('refusal.register-damaged', { detail });
  }
}

export function causeOf(error: unknown): (typeof CAUSES)[number][1] | undefined {
  if (error instanceof Damage) return 'damaged';
  if (!(error instanceof Error) || error instanceof Refusal) return undefined;
  const { sqliteCodeName, sqliteExtendedCode } = error as { sqliteCodeName?: string; sqliteExtendedCode?: number };
  const code = sqliteCodeName
    ? `${sqliteCodeName} ${sqliteExtendedCode}`
    : errorCode(error) || (/connection|sasl|timeout/i.test(error.message) ? 'ECONNECTION' : '');
  // Node's own codes for a mistake in a program are no failure of the database.
  return code.startsWith('ERR_') && !code.includes('TLS')
    ? undefined
    : CAUSES.find(([pattern]) => pattern.test(code))?.[1];
}

/** A database's error as a refusal that names its cause. */
export function explained(error: unknown, location: string): unknown {
  const cause = causeOf(error);
  if (!cause || error instanceof Damage) return error;
  const detail = (error as Error).message || errorCode(error);
  return new Refusal('refusal.register', { path: displayName(location), cause, detail });
}
