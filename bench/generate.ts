import { closeSync, openSync, writeSync } from 'node:fs';
import { formatCoordinate, type Position } from '../src/base/coordinate.ts';
import { destination } from '../src/base/geodesy.ts';
import { loadReference } from '../src/node/reference.ts';

// Valid, varied, made-up notices for stations in France. The same seed gives the same bytes.

export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** The first channel in MHz, the spacing, the bandwidth's code, and a gain in dBi. All are shared with space services. */
// biome-ignore format: a table
const MICROWAVE = [[5945.2, 29.65, '28M0', 39], [6460, 40, '40M0', 39.5], [7442, 14, '14M0', 37], [10_735, 40, '40M0', 41], [12_765, 28, '28M0', 42], [17_810, 27.5, '27M5', 43]] as const;
const SYLLABLES = 'MONT BEAU VAL ROC CHA TEAU VIL LIER FON TAINE PUY COL BOIS SAINT MAR NE'.split(' ');
/** Each part takes every fifth arc second of longitude, so that all five fit in one register. */
const PARTS = 5;

type Items = [key: string, value: string | number][];

class Generator {
  private readonly random: () => number;
  private readonly taken = new Set<number>();
  private readonly part: number;
  private serial: number;

  constructor(part: number) {
    this.part = part;
    this.random = seeded(118 + part);
    this.serial = part * 10_000_000;
  }

  pick<T>(list: readonly T[]): T {
    return list[Math.floor(this.random() * list.length)]!;
  }

  between(low: number, high: number, decimals = 0): number {
    return Number((low + this.random() * (high - low)).toFixed(decimals));
  }

  name(): string {
    return `${this.pick(SYLLABLES)}${this.pick(SYLLABLES)} ${this.pick(SYLLABLES)}${this.random() < 0.03 ? 'É' : ''}`;
  }

  isInFrance(position: Position): boolean {
    const { map } = loadReference();
    return map.symbolAt(position) === 'F' && map.kmFromLand(position, 1) === 0;
  }

  site(): Position & { name: string; altitude: number } {
    for (;;) {
      const lon = this.between((-5 * 3600) / PARTS, (8 * 3600) / PARTS) * PARTS + this.part;
      const lat = this.between(42.5 * 3600, 51 * 3600);
      const position = { lon: lon / 3600, lat: lat / 3600 };
      if (this.isInFrance(position) && !this.taken.has(lat * 1e6 + lon) && this.taken.add(lat * 1e6 + lon))
        return { ...position, name: this.name(), altitude: this.between(0, 1500) };
    }
  }

  link(site: Position, channel: number) {
    const [first, spacing, code, gain] = this.pick(MICROWAVE);
    for (;;) {
      const azimuth = this.between(0, 359.9, 1);
      const end = destination(site, azimuth, this.between(5, 45));
      if (this.isInFrance(end))
        return {
          end,
          azimuth,
          code,
          megahertz: (first + spacing * channel).toFixed(2),
          gain: this.between(gain - 3, gain, 1),
          power: this.between(-12, -4, 1),
        };
    }
  }

  reference(): string {
    return `F-${++this.serial}`;
  }

  date(): string {
    return `${this.between(2005, 2025)}-${this.between(10, 12)}-${this.between(10, 28)}`;
  }

  /** Each section's keys are rotated, so that their order varies. */
  section(name: string, items: Items, inner = ''): string {
    const start = Math.floor(this.random() * items.length);
    return `<${name}>\r\n${[...items.slice(start), ...items.slice(0, start)].map(([key, value]) => `${key}=${value}\r\n`).join('')}${inner}</${name}>\r\n`;
  }

  notice(site: ReturnType<Generator['site']>, channel: number): string {
    const at = ({ lon, lat }: Position): Items => [
      ['t_long', formatCoordinate(lon * 3600, 'longitude')],
      ['t_lat', formatCoordinate(lat * 3600, 'latitude')],
    ];
    const notice = (type: string, own: object, antenna: object, place: string) => {
      const usual = {
        t_fragment: 'NTFD_RR',
        t_action: 'ADD',
        t_ctry: 'F',
        t_op_hh_fr: '00:00',
        t_op_hh_to: '24:00',
        t_addr_code: 'A',
      };
      const items = {
        t_notice_type: type,
        t_prov: type === 'T13' ? 'RR11.9' : 'RR11.2',
        t_adm_ref_id: this.reference(),
        t_d_inuse: this.date(),
        t_site_name: site.name,
        ...usual,
        ...own,
      };
      return this.section(
        'NOTICE',
        [...Object.entries(items), ...at(site)],
        this.section('ANTENNA', Object.entries(antenna), place),
      );
    };
    const share = this.random();
    if (share >= 0.55) {
      const own = {
        t_freq_assgn: ((this.random() < 0.5 ? 164 : 462) + channel * 0.5 + this.between(0, 30) * 0.0125).toFixed(4),
        t_nat_srv: 'CV',
        t_bdwdth_cde: '11K0',
        t_emi_cls: this.pick(['F3E', 'F1D', 'F7W']),
      };
      const power = { t_pwr_eiv: 'E', t_pwr_dbw: `+${this.between(3, 17, 1)}` };
      const area: Items = [['t_geo_type', 'CIRCLE'], ...at(site), ['t_radius', this.between(5, 50)]];
      if (share >= 0.8) return notice('T13', { ...own, t_stn_cls: 'ML' }, power, this.section('TX_STATION', area));
      return notice(
        'T12',
        { ...own, t_stn_cls: 'FB', t_station_id: site.name },
        { ...power, t_ant_dir: 'ND' },
        this.section('RX_STATION', area),
      );
    }
    const { end, azimuth, code, megahertz, gain, power } = this.link(site, channel);
    const receiver = this.section('RX_STATION', [
      ['t_geo_type', 'POINT'],
      ['t_site_name', this.name()],
      ['t_ctry', 'F'],
      ...at(end),
    ]);
    const fixed = { t_stn_cls: 'FX', t_nat_srv: 'CP' };
    if (share < 0.05) {
      const carrier = 5.74 + channel * 0.01;
      const own = {
        ...fixed,
        t_freq_assgn: (carrier + 0.0014).toFixed(4),
        t_freq_carr: carrier.toFixed(3),
        t_bdwdth_cde: '2K80',
        t_emi_cls: 'J3E',
        t_call_sign: `FU${this.between(100, 999)}`,
      };
      return notice('T11', own, { t_pwr_xyz: 'X', t_pwr_ant: '+20', t_ant_dir: 'ND' }, receiver);
    }
    const beam = {
      t_ant_dir: 'D',
      t_azm_max_e: azimuth,
      t_elev: this.between(-1, 1, 1),
      t_bmwdth: this.between(1, 2, 1),
      t_polar: this.pick(['H', 'V']),
      t_hgt_agl: this.between(10, 80),
    };
    const powers = {
      t_pwr_xyz: 'Y',
      t_pwr_ant: power,
      t_pwr_eiv: 'I',
      t_pwr_dbw: (power + gain).toFixed(1),
      t_gain_type: 'I',
      t_gain_max: gain,
    };
    return notice(
      'T11',
      { ...fixed, t_freq_assgn: megahertz, t_site_alt: site.altitude, t_bdwdth_cde: code, t_emi_cls: 'D7W' },
      { ...beam, ...powers },
      receiver,
    );
  }
}

/** `make` is called about four times for each site, on another channel each time. */
function writeLines(
  path: string,
  count: number,
  part: number,
  start: string,
  end: string,
  make: (g: Generator, site: ReturnType<Generator['site']>, channel: number) => string,
): void {
  const g = new Generator(part);
  const file = openSync(path, 'w');
  let text = start;
  for (let made = 0; made < count; ) {
    const site = g.site();
    for (let channel = g.between(0.5, 7.49) - 1; channel >= 0 && made < count; channel--, made++)
      text += make(g, site, channel);
    if (text.length < 2 ** 20) continue;
    writeSync(file, text, null, 'latin1');
    text = '';
  }
  writeSync(file, text + end, null, 'latin1');
  closeSync(file);
}

/** Files with different `part` numbers have different references and sites. */
export function writeNotices(path: string, count: number, part = 0, change = (notice: string) => notice): void {
  const [head, tail] = ['<HEAD>\r\nt_adm=F\r\n</HEAD>\r\n', `<TAIL>\r\nt_num_notices=${count}\r\n</TAIL>\r\n`];
  writeLines(path, count, part, head, tail, (g, site, channel) => change(g.notice(site, channel)));
}

/** A table of links, under the headers of examples/links.csv. */
export function writeLinks(path: string, count: number, header: string): void {
  writeLines(path, count, 0, `${header.replaceAll(';', ',')}\r\n`, '', (g, site, channel) => {
    const { end, code, megahertz, gain, power } = g.link(site, channel);
    const near = [site.name, site.lat.toFixed(6), site.lon.toFixed(6), site.altitude, g.between(10, 80)];
    const far = [g.name(), end.lat.toFixed(6), end.lon.toFixed(6), site.altitude + g.between(0, 99), g.between(10, 80)];
    const signal = [(Number(megahertz) / 1000).toFixed(5), code.replace('M', '.')];
    return `${[g.reference(), g.date(), ...signal, ...near, (power + 30).toFixed(1), gain, g.between(1, 2, 1), g.pick(['H', 'V']), ...far].join()}\r\n`;
  });
}
