import { ALL_EXAMPLES } from './examples.ts';
import { fromObject } from './format/json-form.ts';
import { descendants } from './format/tree.ts';
import { TARGET_KEYS } from './identity.ts';
import type { Item } from './item.ts';
import type { Key } from './keys.ts';
import type { ValueType } from './value-types.ts';

/** For the keys that no example notice uses. */
// biome-ignore format: a short list
const OTHER_VALUES: Partial<Record<Key, string>> = {
  t_char_set: 'ISO-8859-1', t_d_sent: '2026-03-09', t_email_addr: 'spectrum@example.org', t_num_notices: '12',
  t_d_adm_ntc: '2026-03-06', t_is_resub: 'FALSE', t_remarks: 'Replaces a leased line', t_band_pref: '8', t_chan_alt: '814',
  t_op_cls: 'A', t_freq_dev: '0.2', t_energy_dsp: '50', t_op_agcy: '001', t_pwr_dens: '-76.5', t_pwr_range: '6',
  t_ant_ref: 'F.699', t_dist_max: '450', t_noise_temp: '750', t_signed_commitment: 'FALSE', t_d_expiry: '2036-12-31',
};

const MISTAKES: Record<ValueType['kind'], (good: string) => string> = {
  code: () => 'OTHER',
  number: (good) => `${Number.parseInt(good, 10)},5`,
  frequency: (good) => `${good} MHz`,
  coordinate: (good) => `${good.slice(0, -2)}60`,
  time: () => '8h',
  date: () => '02/03/2026',
  text: () => 'ŁÓDŹ',
  provision: (good) => good.replace(/^[A-Z]+/, 'No. '),
  channel: (good) => `CH${good}`,
  count: () => 'twelve',
  email: () => 'spectrum at example.org',
  reference: (good) => good.replace('-', '_'),
  band: () => '10',
  administration: () => 'PRT',
  area: () => 'PT',
  zone: () => 'ATLANTIC',
  callSign: () => 'CSB 41',
  bandwidth: () => '28MHZ',
  emission: () => 'FM',
  polarization: () => 'VERTICAL',
  agency: () => 'TELECOM',
  address: () => 'LISBOA',
};

export function goodValue(item: Item): string {
  const key =
    (Object.entries(TARGET_KEYS).find(([, target]) => target === item.key)?.[0] as Key | undefined) ?? item.key;
  const sections = Object.values(ALL_EXAMPLES).flatMap((notice) => [...descendants(fromObject('NOTICE', notice))]);
  const ownFirst = [...sections.filter(({ kind }) => kind === item.section), ...sections];
  return OTHER_VALUES[key] ?? ownFirst.map((section) => section.value(key)).find(Boolean) ?? '';
}

export function badValue(item: Item): string {
  return MISTAKES[item.value.kind](goodValue(item));
}
