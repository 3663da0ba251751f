import { type ChildProcess, fork } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../node/package-files.ts';
import {
  type FromJob,
  type JobRequest,
  type JobSettings,
  OUT_OF_MEMORY,
  type Outcome,
  type ToJob,
} from './exchange.ts';
import type { Task } from './task.ts';
import type { Watch } from './watchdog.ts';

/** The part of a job's memory that its heap may take. V8 collects garbage in earnest only near its own limit. */
export const HEAP_SHARE = 0.75;
/** How long a process has to end its job, or itself, before it is killed. */
const COURTESY_MS = 500;
/** A process seldom gives memory back, so one that has grown past this is not used again. */
const REUSED_MEBIBYTES = 256;
const LAST_WORDS = 8000;

/** What a killed job leaves in here goes with it. Without a writable disk, small jobs still run. */
function ownFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), 'fxm-job-'));
  } catch {
    return undefined;
  }
}

/** A process and not a thread: a thread that runs out of memory can take the whole server with it. */
export class JobProcess {
  /** When it is gone, and its temporary files too. It gives what became of a job that was still running. */
  readonly ended: Promise<Outcome>;
  isReusable = true;
  private readonly child: ChildProcess;
  private readonly folder = ownFolder();
  private lastWords = '';
  private isKilled = false;
  private onEnd: ((outcome: Outcome) => void) | undefined;

  constructor(private readonly settings: JobSettings) {
    const { folder } = this;
    const watch: Watch = { serverPid: process.pid, mebibytes: settings.mebibytes, folder };
    this.child = fork(packagePath('dist', 'server-worker.js'), [JSON.stringify(watch)], {
      execArgv: [`--max-old-space-size=${Math.floor(settings.mebibytes * HEAP_SHARE)}`],
      env: { ...process.env, ...(folder && { TMPDIR: folder, TEMP: folder }) },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const note = (text: unknown) => {
      this.lastWords = (this.lastWords + text).slice(-LAST_WORDS);
    };
    this.child.on('error', note).stderr?.on('data', note).on('error', note);
    this.child.once('exit', () => {
      this.isReusable = false;
    });
    this.ended = new Promise((ended) =>
      this.child.once('close', async (status, signal) => {
        this.isReusable = false;
        if (folder) await rm(folder, { recursive: true, force: true }).catch(() => {});
        const outcome = this.outcomeOfEnd(status, signal);
        this.onEnd?.(outcome);
        ended(outcome);
      }),
    );
    // The location of a register may hold a password, which has no place among the arguments.
    this.tell({ kind: 'start', settings });
  }

  /** The answer's body goes into the task. */
  async run(request: JobRequest, task: Task): Promise<Outcome> {
    // The system may have swept it away while this process was idle.
    if (this.folder) mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    let killing: NodeJS.Timeout | undefined;
    const cancel = () => {
      this.tell({ kind: 'cancel' });
      killing = setTimeout(() => this.kill(), COURTESY_MS);
    };
    task.signal.addEventListener('abort', cancel);
    try {
      return await new Promise<Outcome>((done, failed) => {
        this.onEnd = done;
        this.child.on('message', (message: FromJob) => {
          try {
            this.hear(message, task, done);
          } catch (error) {
            this.kill();
            failed(error);
          }
        });
        this.tell({ kind: 'run', request });
      });
    } finally {
      clearTimeout(killing);
      task.signal.removeEventListener('abort', cancel);
      this.child.removeAllListeners('message');
      this.onEnd = undefined;
    }
  }

  /** For one that is idle. */
  retire(): void {
    this.isReusable = false;
    this.tell({ kind: 'close' });
    setTimeout(() => this.kill(), COURTESY_MS).unref();
  }

  kill(): void {
    this.isReusable = false;
    this.isKilled = true;
    // Without a pid it never started.
    if (this.child.pid) this.child.kill('SIGKILL');
  }

  private hear(message: FromJob, task: Task, done: (outcome: Outcome) => void): void {
    if (message.kind === 'read') this.tell({ kind: 'reply', value: task.upload.read(message.offset, message.length) });
    else if (message.kind === 'store') this.tell({ kind: 'reply', value: task.beginStoring() });
    else if (message.kind === 'piece') task.answer.put(message.bytes);
    else {
      const { outcome, residentBytes } = message;
      const isGrown = residentBytes / 2 ** 20 > Math.min(REUSED_MEBIBYTES, this.settings.mebibytes * HEAP_SHARE);
      if (isGrown || ('failure' in outcome && outcome.failure !== 'cancelled')) this.isReusable = false;
      done(outcome);
    }
  }

  private outcomeOfEnd(status: number | null, signal: string | null): Outcome {
    const detail = `${signal ?? status} ${this.lastWords}`;
    if (this.isKilled) return { failure: 'cancelled' };
    if (this.lastWords.includes(OUT_OF_MEMORY)) return { failure: 'out-of-memory', detail };
    return { failure: signal === 'SIGKILL' ? 'job-ended' : 'internal', detail };
  }

  /** A process that cannot be told has ended, and `ended` says why. */
  private tell(message: ToJob): void {
    if (this.child.connected) this.child.send(message, () => {});
  }
}
