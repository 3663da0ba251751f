import { LIMITS } from '../../base/limits.ts';
import { overLimit, Refusal } from '../../base/refusal.ts';
import { phrase } from '../../messages/phrase.ts';
import { type Input, wholeOf } from '../../notice/format/input.ts';
import { peek } from '../../notice/format/peek.ts';
import { isDatabaseName, sniff } from '../../notice/format/sniff.ts';
import { Unreadable } from '../../notice/format/unreadable.ts';
import type { OpenSqlite, Tables } from './tables.ts';

/** What the reader needs from the world. A `Host` is one. */
export interface IssueHost {
  readonly openSqlite?: OpenSqlite;
}

/** An input that holds no database. `input` stands for it, and must be read or abandoned. */
export interface OtherInput {
  readonly input: Input;
  abandon(): Promise<void>;
  /** Why it is no issue, for a job that takes nothing else. */
  readonly refusal: Refusal;
}

const listed = (names: readonly string[]) => names.slice(0, 5).join(', ') + (names.length > 5 ? ', …' : '');

function refusalOfKind(path: string, kind: ReturnType<typeof sniff>): Refusal {
  if (kind === 'html') return new Refusal('refusal.ific-web-page', { path });
  const isNamed = kind === 'empty' || kind === 'pdf' || kind === 'word' || kind === 'image' || kind === 'archive';
  return new Refusal('refusal.ific-kind', { path, kind: phrase(isNamed ? `kind.${kind}` : 'kind.no-database') });
}

function refusalOfZip(path: string, { problem }: Unreadable): Refusal {
  const isLocked = problem.id === 'unreadable-file.password';
  return new Refusal(isLocked ? 'refusal.ific-password' : 'refusal.ific-damaged', { path });
}

async function openZip(given: Input, host: IssueHost): Promise<Tables | OtherInput> {
  const input = await wholeOf(given, 'zipBytes');
  const path = input.name;
  const other = (refusal: Refusal) => ({ input, refusal, abandon: async () => {} });
  let isIssue = false;
  try {
    const members = await (await import('../../notice/format/zip.ts')).zipMembers(input.bytes, input.pause);
    const databases = members.filter(({ name }) => isDatabaseName(name));
    const names = listed((databases.length > 0 ? databases : members).map(({ name }) => name));
    if (databases.length === 0) return other(new Refusal('refusal.ific-no-database', { path, names: names || '-' }));
    if (databases.length > 1) throw new Refusal('refusal.ific-several', { path, names });
    isIssue = true;
    const opened = await openContainer({ ...databases[0]!, name: `${path}/${names}` }, host, true);
    if (!('refusal' in opened)) return opened;
    await opened.abandon();
    throw opened.refusal;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (isIssue) throw refusalOfZip(path, error);
    return other(refusalOfZip(path, error));
  }
}

/** Tells by the first bytes, and reads the input only once, so a stream will do. */
export async function openContainer(given: Input, host: IssueHost, inZip = false): Promise<Tables | OtherInput> {
  const { start, input, abandon } = await peek(given);
  const kind = sniff(start);
  if (kind === 'zip' && !inZip) return openZip(input, host);
  if (kind !== 'access' && kind !== 'sqlite')
    return { input, abandon, refusal: refusalOfKind(input.name, kind === 'zip' ? 'archive' : kind) };
  try {
    if (kind === 'access') {
      if ((input.size ?? 0) > LIMITS.accessBytes) throw overLimit('accessBytes');
      const whole = await wholeOf(input, 'accessBytes');
      return (await import('./access.ts')).openAccess(whole);
    }
    if (!host.openSqlite) throw new Refusal('refusal.ific-no-sqlite', { path: input.name });
    return await host.openSqlite(input);
  } finally {
    await abandon();
  }
}
