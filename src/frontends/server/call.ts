import { type Folder, fileOfBlob, folderOf } from '../../base/folder.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Input, inputOf } from '../../notice/format/input.ts';
import type { OperationName } from '../../operations/definitions.ts';
import type { Host } from '../../operations/host.ts';
import { Job } from '../../operations/job.ts';
import { MemoryOutputs } from '../../operations/memory-outputs.ts';
import type { JobRequest } from './exchange.ts';
import { fileOptionsOf, folderOptionsOf, mainPartOf } from './parameters.ts';
import { ROUTES, type Route } from './routes.ts';

/** One request, ready to run the operation of its route. */
export class Call {
  readonly outputs = new MemoryOutputs();
  /** The body, or the main part of its form. */
  input: Input;
  /** The further parts of that name, for a route that takes several. */
  readonly more: Input[] = [];
  private readonly files: Record<string, Input | Folder> = {};

  private constructor(
    readonly request: JobRequest,
    private readonly surroundings: Omit<Host, 'openOutput'>,
    private readonly terrain: Folder | undefined,
  ) {
    this.input = inputOf(this.parameter('name') ?? 'upload', request.bytes);
  }

  /** `terrain` is the server's own, for a request that brings none. */
  static async of(request: JobRequest, surroundings: Omit<Host, 'openOutput'>, terrain?: Folder): Promise<Call> {
    const call = new Call(request, surroundings, terrain);
    const route: Route = ROUTES[request.route];
    const main = mainPartOf(route);
    // A body that is no form is taken as the main part.
    if (main && /^multipart\/form-data/i.test(request.contentType)) await call.readForm(main, route);
    return call;
  }

  parameter(name: string): string | undefined {
    return this.request.query[name]?.toString();
  }

  hasPart(name: string): boolean {
    return name in this.files;
  }

  /** `changes` overrides the request's own options. */
  run<Name extends OperationName, Outcome>(
    name: Name,
    operation: (job: Job<Name>) => Promise<Outcome> | Outcome,
    changes: Readonly<Record<string, unknown>> = {},
  ): Promise<Outcome> {
    const { query, json } = this.request;
    const host = { ...this.surroundings, openOutput: this.outputs.open };
    return Job.run(name, { terrain: this.terrain, ...query, ...json, ...this.files, ...changes }, host, operation);
  }

  private async readForm(main: string, route: Route): Promise<void> {
    const { bytes, contentType } = this.request;
    const form = await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } })
      .formData()
      .catch(() => new FormData());
    const contentOf = async (part: string) => new Uint8Array(await new Blob([form.get(part)!]).arrayBuffer());
    if (!form.has(main)) throw new Refusal('refusal.needs', { option: main });
    this.input = inputOf(this.input.name, await contentOf(main));
    for (const [at, part] of form.getAll(main).entries()) {
      const name = (typeof part !== 'string' && part.name) || `${main} ${at + 1}`;
      if (at > 0) this.more.push(inputOf(name, new Uint8Array(await new Blob([part]).arrayBuffer())));
    }
    for (const part of fileOptionsOf(route))
      if (form.has(part)) this.files[part] = inputOf(part, await contentOf(part));
    for (const part of folderOptionsOf(route)) {
      const files = form.getAll(part).map((file) => {
        if (typeof file === 'string') throw new Refusal('refusal.not-a-folder', { name: part });
        return fileOfBlob(file.name, file);
      });
      if (files.length > 0) this.files[part] = folderOf(files);
    }
  }
}
