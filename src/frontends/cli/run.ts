import { dirname, extname, resolve } from 'node:path';
import { Refusal } from '../../base/refusal.ts';
import { assertWritable } from '../../node/draft.ts';
import { fileInput, isSameFile } from '../../node/files.ts';
import { openFolder } from '../../node/folder.ts';
import { checkInHalves } from '../../node/halves/check.ts';
import { openSqlite } from '../../node/open-sqlite.ts';
import { fileOutput } from '../../node/output.ts';
import { startPathWorker } from '../../node/paths/start.ts';
import { loadReference } from '../../node/reference.ts';
import { openSpool } from '../../node/spool.ts';
import { userName } from '../../node/user.ts';
import type { OperationName } from '../../operations/definitions.ts';
import type { Host, OutputRole } from '../../operations/host.ts';
import { Job } from '../../operations/job.ts';
import { OPTIONS } from '../../operations/options.ts';
import { typedOptions } from './flags.ts';
import type { Session } from './session.ts';

export interface Running {
  /** The form to write. */
  readonly to?: string;
  /** Where the register is, if the job has one. */
  readonly db?: string;
  /** The job writes to `-o`, which is then tried before any work is done. */
  readonly writes?: boolean;
}

/** FXM_DB keeps a database's password off the command line. */
export const registerOf = ({ flags }: Session): string | undefined => flags.db || process.env.FXM_DB || undefined;

function pathOf(session: Session, role: OutputRole, part: string | undefined): string {
  const path = role === 'output' ? session.output : String(session.flags[role]);
  return part === undefined ? path : `${path.slice(0, path.length - extname(path).length)}-${part}${extname(path)}`;
}

/** Runs an operation with the session's flags as its options, and files as its inputs and outputs. */
export async function runInSession<Name extends OperationName, Outcome>(
  session: Session,
  name: Name,
  { to, db, writes }: Running,
  operation: (job: Job<Name>) => Promise<Outcome> | Outcome,
): Promise<Outcome> {
  const { t, flags, progress } = session;
  if (writes) assertWritable(session.output, flags.force);
  const given: Record<string, unknown> = { to };
  for (const [option, value] of typedOptions(name, flags)) {
    const { kind } = OPTIONS[option];
    if ((kind === 'input' || kind === 'folder') && writes && isSameFile(String(value), session.output))
      throw new Refusal('refusal.replaces-input', { path: session.output });
    if (kind === 'output') assertWritable(String(value), flags.force);
    if (kind === 'folder') given[option] = openFolder(String(value));
    else given[option] = kind === 'input' ? fileInput(String(value)) : kind === 'output' ? true : value;
  }
  const connection =
    db === undefined
      ? undefined
      : new (await import('../../register/connection.ts')).RegisterConnection(db, {
          onWait: () => session.remark(t('cli.waiting')),
        });
  const host: Host = {
    t,
    reference: loadReference(flags.tables),
    register: connection?.accessFor(flags.by ?? userName()),
    onProgress: progress.show,
    openOutput: (role, part) => fileOutput(pathOf(session, role, part), flags.force),
    besideInput: (file, { name: path }) => fileInput(resolve(dirname(path), file)),
    openSpool,
    openSqlite,
    startPathWorker,
    checkInParallel: ({ name: path, size: total }, settings) =>
      checkInHalves(path, settings, flags.tables, (part) =>
        progress.show({ path, unit: 'bytes', done: part * (total ?? 0), total }),
      ),
  };
  try {
    return await Job.run(name, given, host, operation);
  } finally {
    progress.clear();
    await connection?.close();
  }
}

/** The same, for a command that cannot do without the register. */
export function runInRegister<Name extends OperationName, Outcome>(
  session: Session,
  name: Name,
  operation: (job: Job<Name>) => Promise<Outcome>,
  running: Running = {},
): Promise<Outcome> {
  return runInSession(session, name, { ...running, db: registerOf(session) }, operation);
}
