const any = (words: string) => new RegExp(`\\b(?:${words.split(', ').join('|')})\\b`);

/** Words that put a column at the far end of a link. */
export const FAR_END = any(
  'rx, recei\\w*, recep\\w*, remote?[oa]?, far, destin\\w*, distant, (site|end|station|sitio|punto|lat|lon|long) (b|2), b$',
);

/** In English, Spanish, French and Portuguese. The first that matches a header has it, so the narrower come first. */
// biome-ignore format: one line for each key
export const HEADER_WORDS: readonly (readonly [key: string, pattern: RegExp])[] = ([
  ['', 'valid\\w*, expir\\w*, venc\\w*, frente costa, front to back, tono, tone, equip\\w*, model\\w*'],
  ['t_bmwdth', 'beam ?width, hpbw, (ancho|anchura|abertura|apertura) (del? )?haz, ouverture, meia potencia, (largura|abertura) (d[eo] )?feixe'],
  ['t_bdwdth_cde', 'band ?width, bw, (ancho|anchura|largura) (de )?(banda|faixa), largeur (de )?bande'],
  ['emission', 'emission, emision, emissao, designat\\w*'],
  ['t_freq_carr', 'carrier, portadora, porteuse'],
  ['t_freq_assgn', 'freq\\w*, frec\\w*, ^[tr]x$'],
  ['t_lat', 'lat, latitude?'],
  ['t_long', 'lon, long, lng, longitude?'],
  ['t_azm_max_e', 'a[zc]imut\\w*, az, azm, bearing'],
  ['t_site_alt', 'ground (elev\\w*|level|height), site (elev\\w*|alt\\w*), altitude?, amsl, asl, cota, msnm, elev\\w* m'],
  ['t_elev', 'tilt, elevation, elevacion, elevacao, inclina\\w*, angle de site'],
  ['t_hgt_agl', 'height, agl, altura, hauteur'],
  ['t_gain_max', 'gain, ganancia, ganho'],
  ['t_pwr_dbw', 'eirp, erp, pire, pra, par, radiated, radiada, rayonnee'],
  ['t_pwr_ant', 'power, potencia, puissance, pwr'],
  ['t_polar', 'polari\\w*, pol'],
  ['t_call_sign', 'call ?sign, distintivo, indicati[fv]o?, senal'],
  ['t_stn_cls', '(class|clase|classe) (of |de |da )?(station|estacion|estacao), station class'],
  ['t_nat_srv', 'nature, naturaleza, natureza'],
  ['t_d_inuse', 'date, fecha, data, otorga\\w*, in use, mise en service'],
  ['t_ctry', 'country, pais, pays'],
  ['t_radius', 'radius, radio km, rayon, raio, range km'],
  ['t_adm_ref_id', 'ref, referenc\\w*, licen[cs]e( no| number| id)?$, licencia, licenca, expediente, (num|numero) (de )?(estacao|estacion|station), (station|link|cml) id'],
  ['t_site_name', 'site( name| [ab12])?$, station( name)?$, location, sitio, emplazamiento, ubicacion, estacion$, emplacement, lieu, local, localidade?, endereco'],
] as const).map(([key, words]) => [key, any(words)]);

/** The far end's counterparts of the transmitter's keys. */
export const FAR_KEYS: Readonly<Record<string, string>> = {
  t_lat: 'rx.t_lat',
  t_long: 'rx.t_long',
  t_site_name: 'rx.t_site_name',
  t_ctry: 'rx.t_ctry',
  t_site_alt: 'rx.altitude',
  t_hgt_agl: 'rx.height',
};

export const COORDINATE_PARTS = [
  any('deg\\w*, grados?, graus?, d$'),
  any('min\\w*, m$'),
  any('se[cg]\\w*, s$'),
  any('hem\\w*, dir\\w*, n ?s, e ?[wo]'),
];
