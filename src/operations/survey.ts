import { optionNamed } from '../base/choice.ts';
import type { Folder } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import type { CheckSettings } from '../check/settings.ts';
import type { Input } from '../notice/format/input.ts';
import type { Reference } from '../reference/reference.ts';
import { checkInput } from '../sheets/notice-input.ts';
import type { SiteSurvey } from '../terrain/site-survey.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Job } from './job.ts';
import type { OptionValues } from './read-options.ts';

type Surveying = Pick<Job, 'settings' | 'pause' | 'whole'> & {
  readonly options: OptionValues<'terrain' | 'effectiveHeights' | 'replaceHeights'>;
};

export async function openTerrain(folder: Folder, { map }: Reference): Promise<Terrain> {
  return (await import('../terrain/terrain.ts')).Terrain.open(folder, map);
}

/** The ground at the sites of a job's notices. With terrain, it becomes part of the job's settings. */
export class Survey {
  private constructor(
    private readonly job: Surveying,
    private readonly sites: SiteSurvey | undefined,
  ) {}

  static async of(job: Surveying): Promise<Survey> {
    const { terrain: folder, effectiveHeights, replaceHeights } = job.options;
    const derives = replaceHeights ? 'all' : effectiveHeights ? 'absent' : 'none';
    if (!folder && derives !== 'none') throw new Refusal('refusal.needs', { option: optionNamed('terrain') });
    if (!folder) return new Survey(job, undefined);
    const { SiteSurvey } = await import('../terrain/site-survey.ts');
    const sites = new SiteSurvey(await openTerrain(folder, job.settings.reference), derives);
    job.settings = { ...job.settings, ground: sites };
    return new Survey(job, sites);
  }

  /** Runs some checking only to learn which sites it asks about, and surveys those. Without terrain, does nothing. */
  async cover(checking: (settings: CheckSettings) => unknown): Promise<void> {
    if (!this.sites) return;
    await checking(this.job.settings);
    await this.sites.answer(this.job.pause);
  }

  /** The same for an input's notices. Gives an input that can still be read. */
  async covering(input: Input): Promise<Input> {
    if (!this.sites) return input;
    const whole = await this.job.whole(input, 'editedBytes');
    await this.cover((settings) => checkInput(whole, settings));
    return whole;
  }
}
