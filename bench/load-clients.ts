import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import type { FileReceipt } from '../src/register/shapes.ts';
import { seeded } from './generate.ts';

export const SUBMITTED_NOTICES = 500;

/** When a client leaves: halfway through its upload, some milliseconds after it, or as the answer begins. */
type Leaving = 'uploading' | number | 'reading';

/** The users of a server under load, and what became of their requests. */
export class Clients {
  /** For each kind of request, the milliseconds of those that were answered. */
  readonly times = new Map<string, number[]>();
  readonly accepted: FileReceipt['notices'][number][] = [];
  /** The references in each submission whose client left. */
  readonly abandoned: string[][] = [];
  readonly faults: string[] = [];
  left = 0;
  private readonly random = seeded(118);
  private sent = 0;
  private part = 0;

  constructor(
    private readonly url: string,
    private readonly token: string,
    private readonly notices: (count: number, part?: number) => string,
  ) {}

  /** Each user sends one request after another until the time is up. */
  async work(seconds: number): Promise<void> {
    const [small, large] = [readFileSync(this.notices(20)), readFileSync(this.notices(20_000))] as const;
    const sometime = () => this.random() * 2000;
    const search = () => this.ask('search', '/api/register/search?limit=50');
    const users = [
      search,
      search,
      () => this.ask('/health', '/health'),
      () => this.ask('small check', '/api/check', small),
      () => this.ask('overlaps', '/api/register/overlaps?within=50', small),
      () => this.ask('large check', '/api/check', large),
      () => this.ask('large convert', '/api/convert?to=xml', large),
      () => this.submit(undefined),
      () => this.submit(sometime()),
      () => this.ask('', '/api/check', large, 'uploading'),
      () => this.ask('', '/api/fix', large, sometime()),
      () => this.ask('', '/api/convert?to=xlsx', large, sometime()),
      () => this.ask('', '/api/convert?to=json', large, 'reading'),
    ];
    const end = Date.now() + seconds * 1000;
    await Promise.all(
      users.map(async (user) => {
        while (Date.now() < end) {
          await user().catch((error) => this.faults.push(String(error)));
          await pause(100 + this.random() * 400);
        }
      }),
    );
  }

  private async submit(leaving: Leaving | undefined): Promise<void> {
    const file = readFileSync(this.notices(SUBMITTED_NOTICES, ++this.part));
    const answer = await this.ask('submission', '/api/register/submissions', file, leaving);
    if (answer === undefined) this.abandoned.push(file.toString('latin1').match(/(?<=t_adm_ref_id=).*/g)!);
    else this.accepted.push(...(JSON.parse(answer).receipt as FileReceipt[]).flatMap(({ notices }) => notices));
  }

  /** Gives the answer, unless the client leaves. */
  private async ask(kind: string, path: string, body?: Buffer, leaving?: Leaving): Promise<string | undefined> {
    const start = performance.now();
    const headers = {
      authorization: `Bearer ${this.token}`,
      'content-length': body?.length ?? 0,
      // As if through a proxy, so that the rate limit is not what is measured.
      'x-forwarded-for': `192.0.2.${this.sent++ % 250}`,
    };
    const asking = request(this.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      agent: false,
      signal: AbortSignal.timeout(300_000),
    });
    if (leaving !== undefined) {
      const answered = new Promise((begun) => asking.on('error', begun).on('response', begun));
      await new Promise((sent) =>
        asking.write(leaving === 'uploading' ? body!.subarray(0, body!.length / 2) : body, sent),
      );
      await (leaving === 'reading' ? answered : pause(leaving === 'uploading' ? 100 : leaving));
      asking.destroy();
      this.left++;
      return undefined;
    }
    const [response] = (await once(asking.end(body), 'response')) as [IncomingMessage];
    const text = Buffer.concat(await response.toArray()).toString();
    if (response.statusCode !== 200) throw new Error(`${path}: ${response.statusCode} ${text.slice(0, 200)}`);
    this.times.set(kind, [...(this.times.get(kind) ?? []), performance.now() - start]);
    return text;
  }
}
