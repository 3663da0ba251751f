import * as z from 'zod';
import { type Folder, folderOf } from '../../base/folder.ts';
import { Refusal } from '../../base/refusal.ts';
import { decodeDocument } from '../../notice/format/encoding.ts';
import type { Input } from '../../notice/format/input.ts';
import type { OperationName } from '../../operations/definitions.ts';
import type { Host } from '../../operations/host.ts';
import { Job } from '../../operations/job.ts';
import type { JobRequest } from './exchange.ts';
import { isForm, type Part, partsOf } from './form.ts';
import { fileOptionsOf, folderOptionsOf, mainPartOf, parsed } from './parameters.ts';
import { ROUTES, type Route } from './routes.ts';
import { SpooledOutputs } from './spooled-outputs.ts';
import type { Upload } from './upload.ts';

function jsonIn(bytes: Uint8Array): unknown {
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(decodeDocument(bytes));
  } catch {
    throw new Refusal('refusal.request', { detail: 'JSON' });
  }
}

/** One request, ready to run the operation of its route. */
export class Call {
  readonly outputs = new SpooledOutputs();
  /** The body, or the main part of its form. */
  input: Input;
  /** The further parts of that name, for a route that takes several. */
  more: Input[] = [];
  /** The body, where the route takes JSON. */
  json: { readonly ids?: string[]; readonly change?: string } = {};
  private readonly files: Record<string, Input | Folder> = {};

  /** `terrain` is the server's own, for a request that brings none. */
  constructor(
    readonly request: JobRequest,
    private readonly body: Upload,
    private readonly surroundings: Omit<Host, 'openOutput'>,
    private readonly terrain: Folder | undefined,
  ) {
    this.input = body.asInput(this.parameter('name') ?? 'upload');
  }

  /** A body that is neither JSON nor a form is taken as the main part. */
  async readBody(): Promise<void> {
    const { contentType } = this.request;
    const route: Route = ROUTES[this.request.route];
    const main = mainPartOf(route);
    if (route.body instanceof z.ZodType) this.json = parsed(route.body, jsonIn(await this.body.bytes()));
    else if (main && isForm(contentType)) this.takeParts(await partsOf(this.body, contentType), main, route);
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
    const given = { terrain: this.terrain, ...this.request.query, ...this.json, ...this.files, ...changes };
    return Job.run(name, given, { ...this.surroundings, openOutput: this.outputs.open }, operation);
  }

  private takeParts(parts: readonly Part[], main: string, route: Route): void {
    const named = (wanted: string) => parts.filter(({ name }) => name === wanted);
    const [first, ...others] = named(main);
    if (!first) throw new Refusal('refusal.needs', { option: main });
    // The others would be passed over in silence.
    const repeated = [...(route.takesSeveral ? [] : [main]), ...fileOptionsOf(route)].find((one) => named(one)[1]);
    if (repeated) throw new Refusal('refusal.request', { detail: `${repeated} × ${named(repeated).length}` });
    this.input = first.content.asInput(this.input.name);
    this.more = others.map(({ filename, content }, at) => content.asInput(filename || `${main} ${at + 2}`));
    for (const option of fileOptionsOf(route))
      for (const { content } of named(option)) this.files[option] = content.asInput(option);
    for (const option of folderOptionsOf(route)) {
      const files = named(option).map(({ filename, content }) => {
        // A tile or a profile is known by its name.
        if (filename === undefined) throw new Refusal('refusal.not-a-folder', { name: option });
        return content.asFile(filename);
      });
      if (files.length > 0) this.files[option] = folderOf(files);
    }
  }
}
