import { groupBy } from '../../base/lists.ts';
import { phrase } from '../../messages/phrase.ts';
import type { NoticeType } from '../../notice/families.ts';
import { traitsOf, typeThat } from '../../notice/types.ts';
import type { Reference } from '../../reference/reference.ts';
import { polarizationOf } from '../cells/code-words.ts';
import { figuresOf } from '../cells/figures.ts';
import { sameness } from '../row-tests.ts';
import { slotOf } from '../slots.ts';
import type { DraftMapping } from './draft.ts';
import { DISH_GAIN, hertzOf } from './infer-units.ts';
import { median, mostly, type Profile, quantile, says } from './profile.ts';

const LONGEST_NAME = 30;
/** Above this, nearly every assignment is a link. */
const LINKS_ABOVE_HERTZ = 5.9e9;

/** How a mapping must write a number, for it to match a column's cells in whatever digits they have. */
const spellingsOf = (number: string, { values }: Profile) => [
  ...new Set(values.filter((text) => sameness(figuresOf(text)) === number).map(sameness)),
];

function proposeDirection(draft: DraftMapping, beamwidth: Profile): void {
  const round = ['0', '360'].flatMap((value) => spellingsOf(value, beamwidth));
  const ifRound = (value: string) => (round.length > 0 ? [{ column: beamwidth.name, is: round, value }] : undefined);
  if (!draft.items.t_ant_dir) draft.guess('t_ant_dir', phrase('guess.direction'), { when: ifRound('ND'), value: 'D' });
  for (const key of ['t_bmwdth', 't_azm_max_e']) if (draft.items[key]) draft.items[key].when = ifRound('');
}

function proposePolarizations(draft: DraftMapping, { values }: Profile): void {
  const codes = values.flatMap((text) => {
    const code = text.toUpperCase() === 'X' ? 'M' : polarizationOf(text);
    return code && code !== text.toUpperCase() ? [[text, code]] : [];
  });
  if (codes.length > 0) draft.guess('t_polar', phrase('guess.code'), { translate: Object.fromEntries(codes) });
}

/** Codes, blanks and long names among the values of the columns that were guessed. */
export function proposeSpecialValues(draft: DraftMapping, { areas }: Reference): void {
  for (const [key, column] of draft.columns) {
    if (!draft.guesses.has(key)) continue;
    const { values } = column;
    const unknown = key === 't_azm_max_e' ? spellingsOf('999', column) : [];
    if (unknown.length > 0) draft.guess(key, phrase('guess.unknown'), { unknown });
    if (key === 't_polar') proposePolarizations(draft, column);
    if (key === 't_bmwdth') proposeDirection(draft, column);
    if (key === 't_pwr_dbw' && says(column, 'eirp', 'erp') && !draft.items.t_pwr_eiv)
      draft.guess('t_pwr_eiv', phrase('guess.header'), { value: says(column, 'eirp') ? 'I' : 'E' });
    if (key.endsWith('t_site_name') && values.some((text) => text.length > LONGEST_NAME))
      draft.guess(key, phrase('guess.shorten'), { shorten: true });
    if (
      key.endsWith('t_ctry') &&
      mostly(column, (text) => areas.fromIsoCode(text)) &&
      !values.every((text) => areas.get(text))
    )
      draft.guess(key, phrase('guess.code'), { codes: 'iso' });
  }
}

/** Turns into questions the columns whose header is clear, but whose meaning depends on who made the table. */
export function questionHabits(draft: DraftMapping): void {
  const guessed = (key: string) => (draft.guesses.has(key) ? draft.columns.get(key) : undefined);
  const tilt = guessed('t_elev');
  if (
    tilt &&
    quantile(tilt, 1) > 0 &&
    (says(tilt, 'adjustment') || /down|absenk|вниз|[اأ]سفل|下倾|俯角/i.test(tilt.header))
  ) {
    draft.drop('t_elev');
    draft.ask('t_elev', [tilt.name]);
    draft.note('t_elev', phrase('guess.downtilt'));
  }
  // The one power in a list of broadcasters is as often the radiated one.
  const power = guessed('t_pwr_ant');
  const hertz = hertzOf(draft);
  const isBroadcasting = hertz.filter((one) => one > 87.4e6 && one < 108e6).length > hertz.length / 4;
  if (
    power &&
    isBroadcasting &&
    !draft.items.t_pwr_dbw &&
    !draft.items.t_gain_max &&
    !says(power, 'transmit', 'output', 'antenna')
  ) {
    draft.drop('t_pwr_ant');
    for (const key of ['t_pwr_ant', 't_pwr_dbw']) draft.ask(key, [power.name]);
  }
}

function isOfLinks(draft: DraftMapping): boolean {
  const gain = draft.columns.get('t_gain_max');
  const hertz = hertzOf(draft);
  return (
    ['rx.t_lat', 'rx.easting', 'rx.t_site_name'].some((key) => draft.items[key]) ||
    (gain !== undefined && median(gain) >= DISH_GAIN) ||
    hertz[hertz.length >> 1]! > LINKS_ABOVE_HERTZ
  );
}

/** The type of notice, with the keys that follow from it and without those that it does not have. */
export function proposeType(draft: DraftMapping): void {
  const { items } = draft;
  const classes = groupBy(draft.columns.get('t_stn_cls')?.texts.filter(Boolean) ?? [], (text) => text);
  const [commonest = ''] = [...classes].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  // Only some types have room for heights round the horizon.
  const series = Object.keys(items)
    .map((key) => slotOf(key)?.item)
    .find((item) => item?.azimuth !== undefined);
  const ofClass = typeThat(({ stationClasses }) => stationClasses.includes(commonest), series?.types);
  const serving = isOfLinks(draft) ? 'link' : 'area';
  if (!items.t_notice_type)
    draft.guess('t_notice_type', phrase('guess.type'), {
      value: ofClass ?? typeThat(({ serves }) => serves === serving, series?.types),
    });
  const type = items.t_notice_type?.value;
  if (traitsOf(type)?.serves === 'area' && !items['rx.t_lat'] && !items['rx.easting'])
    for (const key of ['t_long', 't_lat', 'easting', 'northing', 'zone'])
      if (items[key]) draft.guess(`rx.${key}`, phrase('guess.centre'), items[key]);
  for (const key of Object.keys(items))
    if (type && slotOf(key)?.item?.types.includes(type as NoticeType) === false) draft.drop(key);
}
