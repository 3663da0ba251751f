import { choice } from '../base/choice.ts';
import { NOTICE_TYPES } from '../notice/types.ts';
import type { Job } from './job.ts';

/** A workbook to fill in, or a blank form to print. */
export async function template(job: Job<'template'>, written: string): Promise<void> {
  const { options, settings, t } = job;
  const { edition = 'current', to } = options;
  const type = choice('TYPE', written.toUpperCase(), NOTICE_TYPES)!;
  job
    .output()
    .put(
      to === 'pdf'
        ? await (await import('../paper/pdf.ts')).printBlank(type, edition, t)
        : await (await import('../sheets/write/template.ts')).writeTemplate(type, edition, settings.reference, t),
    );
}
