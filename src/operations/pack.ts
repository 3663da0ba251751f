import { assertReadable } from '../base/read-back.ts';
import { Duplicates } from '../check/duplicates.ts';
import type { FileReport } from '../check/file-report.ts';
import { hasErrors } from '../check/wording.ts';
import type { Input } from '../notice/format/input.ts';
import { writeCoveringEmail } from '../pack/letter.ts';
import { Packer } from '../pack/packer.ts';
import type { PackDetails } from '../report/shapes.ts';
import { checkInput } from '../sheets/notice-input.ts';
import type { Job } from './job.ts';
import { type Checked, checked, stopped } from './result.ts';
import { Survey } from './survey.ts';

/** Checks the files, also against one another, and zips them unless any has an error. */
export async function pack(job: Job<'pack'>, inputs: readonly Input[]): Promise<Checked<PackDetails>> {
  assertReadable(inputs.length, 'zipMembers');
  const survey = await Survey.of(job);
  const { options, settings, t } = job;
  const output = job.output();
  const attachment = job.openSpool();
  const packer = new Packer((bytes) => {
    output.put(bytes);
    if (options.eml) attachment.put(bytes);
  });
  const duplicates = new Duplicates();
  const files: FileReport[] = [];
  for (const input of inputs)
    files.push(
      ...(await checkInput(job.watch(await survey.covering(input)), settings, (name) => ({
        duplicates,
        onSection: packer.open(name),
      }))),
    );
  if (hasErrors(files) || files.some(({ sound }) => !sound)) {
    job.withhold(output);
    return stopped(job, files);
  }

  packer.end();
  const { members } = packer;
  if (options.eml) {
    const name = output.name?.split(/[\\/]/).at(-1) ?? 'submission.zip';
    const sender = { name: options.sender, role: options.function };
    writeCoveringEmail(job.output('eml').put, attachment.chunks(), name, members, sender, settings.asOf, t);
  }
  return checked(job, files, { members });
}
