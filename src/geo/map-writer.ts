import type { Put } from '../base/output.ts';
import { readAsWritten } from '../check/read-notice.ts';
import type { CheckSettings } from '../check/settings.ts';
import { phrase } from '../messages/phrase.ts';
import type { SectionWriter } from '../notice/format/section-writer.ts';
import type { Key } from '../notice/keys.ts';
import { FeatureWriter, type MapForm, type Properties } from './feature-writer.ts';
import { featuresOf } from './features.ts';

const SHOWN: readonly Key[] = [
  't_notice_type',
  't_action',
  't_adm_ref_id',
  't_trg_adm_ref_id',
  't_freq_assgn',
  't_bdwdth_cde',
  't_emi_cls',
  't_stn_cls',
  't_site_name',
  't_ctry',
  't_d_inuse',
];

/** Draws each notice as it comes. `more` gives further properties of the notice at hand. */
export function mapWriter(form: MapForm, put: Put, settings: CheckSettings, more?: () => Properties): SectionWriter {
  const writer = new FeatureWriter(form, put);
  let [notices, unplaced] = [0, 0];
  return {
    section(notice) {
      if (notice.kind !== 'NOTICE') return;
      const properties: Properties = { notice: ++notices, ...more?.() };
      for (const key of SHOWN) properties[key] = notice.value(key);
      const features = featuresOf(readAsWritten(notice, settings));
      if (features.length === 0) unplaced++;
      writer.addAll(features, properties);
    },
    end() {
      writer.end();
      return unplaced > 0 ? [phrase('export.unplaced', { count: unplaced })] : [];
    },
  };
}
