import { searchable } from '../../base/text.ts';

export interface Datum {
  readonly name: string;
  /** As proj4 takes it. Undefined for one that is within a metre or two of WGS 84. */
  readonly definition: string | undefined;
}

export const WGS84: Datum = { name: 'WGS 84', definition: undefined };

// biome-ignore format: a list
const LIKE_WGS84 = /wgs(19)?84|worldgeodeticsystem(of)?(19)?84|etr[sf]|itr[sf]|nad(19)?83|sirgas|gda(94|2020)|rgf93|cgcs2000|jgd20|nzgd2000|pz90|hartebeesthoek|dgn95|srgi|posgar|magna|regcan|regven|grs(19)?80|sweref|euref|gsk2011|гск2011|пз90|2000国家|国家2000|^(epsg)?(4326|4258|4269|4674|4283|7844|4171|4490)$/;

/** Each with its EPSG code, by which proj4 knows one shift for it, and its ellipsoid. */
// biome-ignore format: one line for each datum
const OTHERS: readonly (readonly [name: string, pattern: RegExp, code: number, ellipsoid: string])[] = [
  ['Pulkovo 1942', /pulkovo(19)?42|pulkovo$|пулково|uklad(19)?42|^[sc]k?42|ск42/, 4284, 'krass'],
  ['ED50', /(?<![a-z])ed(19)?50|european(datum)?(19)?50/, 4230, 'intl'],
  ['NAD27', /nad(19)?27|northamerican(datum)?(of)?1927|^(lat|long?)(itude|dd)?27$/, 4267, 'clrk66'],
  ['SAD69', /sad(19)?69/, 4618, 'aust_SA'],
  ['PSAD56', /psad(19)?56|lacanoa/, 4248, 'intl'],
  ['Córrego Alegre', /corregoalegre/, 4225, 'intl'],
  ['Campo Inchauspe', /inchauspe/, 4221, 'intl'],
  ['Arc 1950', /arc(19)?50/, 4209, 'clrk80'],
  ['Arc 1960', /arc(19)?60/, 4210, 'clrk80'],
  ['Adindan', /adindan/, 4201, 'clrk80'],
  ['Minna', /^minna$/, 4263, 'clrk80'],
  ['Cape', /^cape(datum)?$/, 4222, 'clrk80'],
  ['Carthage', /^carthage$/, 4223, 'clrk80ign'],
  ['Merchich', /merchich/, 4261, 'clrk80ign'],
  ['Nord Sahara 1959', /nordsahara/, 4307, 'clrk80'],
  ['Egypt 1907', /egypt1907|oldegyptian/, 4229, 'helmert'],
  ['Ain el Abd', /ainelabd|عينالعبد/, 4204, 'intl'],
  ['Indian 1975', /indian1975/, 4240, 'evrst30'],
  ['Luzon 1911', /luzon1911/, 4253, 'clrk66'],
  ['Tokyo', /^tokyo(datum)?$/, 4301, 'bessel'],
  ['Beijing 1954', /beijing(19)?54|bj54|北京(19)?54|54年?北京/, 4214, 'krass'],
  ['VN-2000', /vn2000/, 4756, 'WGS84'],
  ['AGD66', /agd(19)?66/, 4202, 'aust_SA'],
  ['AGD84', /agd(19)?84/, 4203, 'aust_SA'],
  ['NZGD49', /nzgd(19)?49/, 4272, 'intl'],
  ['OSGB36', /osgb(19)?36/, 4277, 'airy'],
  ['NTF', /^ntf$/, 4275, 'clrk80ign'],
  ['DHDN', /dhdn|^potsdam/, 4314, 'bessel'],
  ['Monte Mario', /montemario|roma(19)?40/, 4265, 'intl'],
  ['Datum 73', /datum73/, 4274, 'intl'],
  ['CH1903', /ch1903/, 4149, 'bessel'],
  ['MGI', /^mgi$/, 4312, 'bessel'],
  ['S-JTSK', /jtsk/, 4156, 'bessel'],
  ['HD72', /^hd72/, 4237, 'GRS67'],
  ['GGRS87', /[ge]grs87|egsa87/, 4121, 'GRS80'],
  ['WGS 72', /wgs(19)?72/, 4322, 'WGS72'],
];

export const DATUM_NAMES = [WGS84.name, ...OTHERS.map(([name]) => name)];

/** The datum that a text names, by itself or among other words. */
export function datumIn(text: string): Datum | undefined {
  const plain = searchable(text).replaceAll(' ', '');
  if (LIKE_WGS84.test(plain)) return WGS84;
  if (plain === '1942') return datumIn('Pulkovo');
  const last = searchable(text).split(' ').slice(-2);
  const found = OTHERS.find(
    ([, pattern, code]) =>
      [plain, last.join(''), last.at(-1)!].some((one) => pattern.test(one)) ||
      plain.replace('epsg', '') === String(code),
  );
  return found && { name: found[0], definition: `+datum=EPSG_${found[2]} +ellps=${found[3]}` };
}

/** The datum that a header or a title names anywhere in it. WGS 84 comes first, as in `from ED50 to WGS 84`. */
export function datumAmong(text: string): Datum | undefined {
  const words = searchable(text).split(' ').slice(0, 40);
  const runs = words.flatMap((word, at) => [word, `${word} ${words[at + 1] ?? ''}`]);
  // A number alone is more often a year or a licence.
  return (
    datumIn(text) ??
    runs
      .filter((run) => /\p{L}/u.test(run))
      .map(datumIn)
      .find(Boolean)
  );
}

/** An old ellipsoid shows that the datum is not WGS 84, but not which it is. */
export const ellipsoidIn = (text: string): string | undefined =>
  /(?<!\p{L})(krass?o[vw]sk\p{L}*|красовск\p{L}*|bessel|hayford|clarke ?18\d\d|international ?1924)(?!\p{L})/iu.exec(
    text,
  )?.[0];
