import { m } from './phrase.ts';

/** Pieces that other messages are built from. */
export const TERMS = {
  'term.item': m('{key} ({name})', '{key} ({name})', '{key} ({name})'),
  'term.item-numbered': m(
    '{key} (item {number}, {name})',
    '{key} (punto {number}, {name})',
    '{key} (point {number}, {name})',
  ),
  'term.notice': m('notice {notice}', 'la notificación {notice}', 'la fiche {notice}'),
  'term.notice-of': m('notice {notice} of {path}', 'la notificación {notice} de {path}', 'la fiche {notice} de {path}'),
  'term.by-footnote': m(
    '{why} (here the sharing comes only from a footnote)',
    '{why} (aquí la compartición procede solo de una nota)',
    '{why} (ici, le partage ne vient que d’un renvoi)',
  ),
  'term.iso-code': m(
    ' It is the ISO code of {name}, whose ITU symbol is {symbol}.',
    ' Es el código ISO de {name}, cuyo símbolo UIT es {symbol}.',
    ' C’est le code ISO de {name}, dont le symbole UIT est {symbol}.',
  ),
  'term.time-limit': m(
    '{months, select, 3 {three months} 36 {three years} other {five years}}',
    '{months, select, 3 {tres meses} 36 {tres años} other {cinco años}}',
    '{months, select, 3 {trois mois} 36 {trois ans} other {cinq ans}}',
  ),
  'term.plan': m(
    '{plan, select, AP25 {a band of Appendix 25} AP26 {a band of Appendix 26} AP27 {a band of Appendix 27} ART12 {a broadcasting band of Article 12} ART21 {a band of Article 21} LFMF {a planned LF/MF broadcasting band} other {a band of {plan}}}',
    '{plan, select, AP25 {una banda del Apéndice 25} AP26 {una banda del Apéndice 26} AP27 {una banda del Apéndice 27} ART12 {una banda de radiodifusión del Artículo 12} ART21 {una banda del Artículo 21} LFMF {una banda planificada de radiodifusión en ondas kilométricas o hectométricas} other {una banda de {plan}}}',
    '{plan, select, AP25 {une bande de l’Appendice 25} AP26 {une bande de l’Appendice 26} AP27 {une bande de l’Appendice 27} ART12 {une bande de radiodiffusion de l’Article 12} ART21 {une bande de l’Article 21} LFMF {une bande planifiée de radiodiffusion en ondes kilométriques ou hectométriques} other {une bande de {plan}}}',
  ),
  'term.service': m(
    '{service, select, land_mobile {land mobile} maritime_mobile {maritime mobile} aeronautical_mobile {aeronautical mobile} aeronautical_mobile_R {aeronautical mobile (R)} aeronautical_mobile_OR {aeronautical mobile (OR)} aeronautical_radionavigation {aeronautical radionavigation} maritime_radionavigation {maritime radionavigation} meteorological_aids {meteorological aids} standard_frequency_and_time_signal {standard frequency and time signal} other {{service}}}',
    '{service, select, fixed {fijo} mobile {móvil} land_mobile {móvil terrestre} maritime_mobile {móvil marítimo} aeronautical_mobile {móvil aeronáutico} aeronautical_mobile_R {móvil aeronáutico (R)} aeronautical_mobile_OR {móvil aeronáutico (OR)} radionavigation {de radionavegación} aeronautical_radionavigation {de radionavegación aeronáutica} maritime_radionavigation {de radionavegación marítima} radiolocation {de radiolocalización} broadcasting {de radiodifusión} meteorological_aids {de ayudas a la meteorología} standard_frequency_and_time_signal {de frecuencias patrón y señales horarias} other {{service}}}',
    '{service, select, fixed {fixe} land_mobile {mobile terrestre} maritime_mobile {mobile maritime} aeronautical_mobile {mobile aéronautique} aeronautical_mobile_R {mobile aéronautique (R)} aeronautical_mobile_OR {mobile aéronautique (OR)} radionavigation {de radionavigation} aeronautical_radionavigation {de radionavigation aéronautique} maritime_radionavigation {de radionavigation maritime} radiolocation {de radiolocalisation} broadcasting {de radiodiffusion} meteorological_aids {des auxiliaires de la météorologie} standard_frequency_and_time_signal {des fréquences étalon et des signaux horaires} other {{service}}}',
  ),
  'term.gain-band': m(
    '{right, select, I {in a band above 1 GHz shared with space services} V {in a band of the GE85 agreements} other {outside the GE85 bands and the shared bands above 1 GHz}}',
    '{right, select, I {en una banda por encima de 1 GHz compartida con servicios espaciales} V {en una banda de los Acuerdos GE85} other {fuera de las bandas GE85 y de las compartidas por encima de 1 GHz}}',
    '{right, select, I {dans une bande au-dessus de 1 GHz partagée avec des services spatiaux} V {dans une bande des Accords GE85} other {hors des bandes GE85 et des bandes partagées au-dessus de 1 GHz}}',
  ),
  'term.in-area': m('in {area}', 'en {area}', 'dans {area}'),
  'term.at-sea': m('at sea, {km} km from land', 'en el mar, a {km} km de tierra', 'en mer, à {km} km de la côte'),
  'term.far-at-sea': m(
    'at sea, over {km} km from land',
    'en el mar, a más de {km} km de tierra',
    'en mer, à plus de {km} km de la côte',
  ),
  'term.unnamed-land': m(
    'on land that our map gives to no area',
    'en tierra que nuestro mapa no asigna a ninguna zona',
    'sur une terre que notre carte n’attribue à aucune zone',
  ),
  'term.slip': m(
    ' With {slip, select, longitude {the longitude’s sign flipped} latitude {the latitude’s sign flipped} both {both signs flipped} other {longitude and latitude swapped}} ({position}) it would be inside.',
    ' {slip, select, longitude {Cambiando el signo de la longitud} latitude {Cambiando el signo de la latitud} both {Cambiando ambos signos} other {Intercambiando longitud y latitud}} ({position}) quedaría dentro.',
    ' En {slip, select, longitude {inversant le signe de la longitude} latitude {inversant le signe de la latitude} both {inversant les deux signes} other {permutant longitude et latitude}} ({position}), il serait à l’intérieur.',
  ),
  'range.between': m('from {min} to {max}{unit}', 'de {min} a {max}{unit}', 'de {min} à {max}{unit}'),
  'range.above-to': m(
    'above {min} and up to {max}{unit}',
    'mayor que {min} y hasta {max}{unit}',
    'supérieure à {min} et jusqu’à {max}{unit}',
  ),
  'range.above': m('above {min}{unit}', 'mayor que {min}{unit}', 'supérieure à {min}{unit}'),
  'range.from': m('{min}{unit} or more', 'de {min}{unit} o más', 'de {min}{unit} ou plus'),

  'kind.empty': m('it is empty', 'está vacío', 'il est vide'),
  'kind.empty-zip': m(
    'it is a zip archive with no file in it',
    'es un archivo zip sin ficheros',
    'c’est une archive zip sans fichier',
  ),
  'kind.pdf': m('it is a PDF document', 'es un documento PDF', 'c’est un document PDF'),
  'kind.word': m(
    'it is a Word or other office document',
    'es un documento de Word u otro documento ofimático',
    'c’est un document Word ou un autre document de bureautique',
  ),
  'kind.image': m('it is a picture', 'es una imagen', 'c’est une image'),
  'kind.archive': m(
    'it is a compressed archive that must be unpacked first',
    'es un archivo comprimido que hay que descomprimir antes',
    'c’est une archive compressée à extraire d’abord',
  ),
  'kind.html': m('it is a web page', 'es una página web', 'c’est une page web'),
  'kind.utf32': m('it is text saved as UTF-32', 'es texto guardado en UTF-32', 'c’est un texte enregistré en UTF-32'),
  'kind.binary': m(
    'it holds binary data, not text',
    'contiene datos binarios, no texto',
    'il contient des données binaires, et non du texte',
  ),
  'kind.spreadsheet': m(
    'it is a spreadsheet, which fxm build turns into notices',
    'es una hoja de cálculo, que fxm build convierte en notificaciones',
    'c’est un tableur, que fxm build transforme en fiches',
  ),
  'kind.no-tags': m(
    'it has no <HEAD>, <NOTICE> or <TAIL> line (a table needs fxm build)',
    'no tiene ninguna línea <HEAD>, <NOTICE> ni <TAIL> (una tabla necesita fxm build)',
    'il n’a aucune ligne <HEAD>, <NOTICE> ou <TAIL> (un tableau passe par fxm build)',
  ),

  'when.always': m('always', 'siempre', 'toujours'),
  'when.adding': m('in an ADD notice', 'en una notificación ADD', 'dans une fiche ADD'),
  'when.removing': m(
    'in a SUPPRESS or WITHDRAW notice',
    'en una notificación SUPPRESS o WITHDRAW',
    'dans une fiche SUPPRESS ou WITHDRAW',
  ),
  'when.other-type': m('here in a {type} notice', 'aquí en una notificación {type}', 'ici dans une fiche {type}'),
  'when.current-edition': m('in the current edition', 'en la edición actual', 'dans l’édition actuelle'),
  'when.no-identifying-item': m(
    'to name the target, unless all its identifying items (t_trg_…) are given',
    'para designar el objetivo, salvo que se den todos sus datos identificadores (t_trg_…)',
    'pour désigner la cible, sauf si tous ses éléments d’identification (t_trg_…) sont fournis',
  ),
  'when.no-target-reference': m(
    'to identify the target when there is no t_trg_adm_ref_id',
    'para identificar el objetivo cuando no hay t_trg_adm_ref_id',
    'pour identifier la cible en l’absence de t_trg_adm_ref_id',
  ),
  'when.target-circle': m(
    'to identify a target that is a CIRCLE',
    'para identificar un objetivo de tipo CIRCLE',
    'pour identifier une cible de type CIRCLE',
  ),
  'when.target-zone': m(
    'to identify a target that is a ZONE or COUNTRY',
    'para identificar un objetivo de tipo ZONE o COUNTRY',
    'pour identifier une cible de type ZONE ou COUNTRY',
  ),
  'when.target-fixed-hf': m(
    'to identify a fixed station from 3000 to 27500 kHz',
    'para identificar una estación fija entre 3000 y 27500 kHz',
    'pour identifier une station fixe entre 3000 et 27500 kHz',
  ),
  'when.not-replacing': m(
    'in an ADD notice, except under 25/1.25',
    'en una notificación ADD, salvo en virtud de 25/1.25',
    'dans une fiche ADD, sauf au titre de 25/1.25',
  ),
  'when.no-band': m('when there is no t_band_pref', 'cuando no hay t_band_pref', 'en l’absence de t_band_pref'),
  'when.no-band-rs300': m(
    'unless t_band_pref replaces it under RS300',
    'salvo que lo sustituya t_band_pref en virtud de RS300',
    'sauf si t_band_pref le remplace au titre de RS300',
  ),
  'when.not-rs300': m('outside the procedure RS300', 'fuera del procedimiento RS300', 'hors de la procédure RS300'),
  'when.frequency-given': m('together with t_freq_assgn', 'junto con t_freq_assgn', 'avec t_freq_assgn'),
  'when.channel-given': m('together with t_chan_pref', 'junto con t_chan_pref', 'avec t_chan_pref'),
  'when.band-given': m('together with t_band_pref', 'junto con t_band_pref', 'avec t_band_pref'),
  'when.asymmetric': m(
    'when the class of emission starts with C, H, J or R',
    'cuando la clase de emisión empieza por C, H, J o R',
    'quand la classe d’émission commence par C, H, J ou R',
  ),
  'when.symmetric': m(
    'unless the class of emission starts with C, H, J or R',
    'salvo que la clase de emisión empiece por C, H, J o R',
    'sauf si la classe d’émission commence par C, H, J ou R',
  ),
  'when.fixed-hf': m(
    'for a fixed station from 3000 to 27500 kHz',
    'para una estación fija entre 3000 y 27500 kHz',
    'pour une station fixe entre 3000 et 27500 kHz',
  ),
  'when.unidentified-1999': m(
    'when there is no t_station_id, except for radiodetermination and radio-relay stations',
    'cuando no hay t_station_id, salvo en estaciones de radiodeterminación y radioenlaces',
    'en l’absence de t_station_id, sauf pour le radiorepérage et les faisceaux hertziens',
  ),
  'when.unidentified': m(
    'for classes FA, FC, FD, FG, FL, FP and SS when there is no t_station_id',
    'para las clases FA, FC, FD, FG, FL, FP y SS cuando no hay t_station_id',
    'pour les classes FA, FC, FD, FG, FL, FP et SS en l’absence de t_station_id',
  ),
  'when.unidentified-fixed': m(
    'for a fixed station up to 28 MHz when there is no t_station_id',
    'para una estación fija hasta 28 MHz cuando no hay t_station_id',
    'pour une station fixe jusqu’à 28 MHz en l’absence de t_station_id',
  ),
  'when.call-sign-given': m(
    'together with a call sign',
    'junto con un distintivo de llamada',
    'avec un indicatif d’appel',
  ),
  'when.class-needs-nature': m(
    'for classes FD, FG and FX',
    'para las clases FD, FG y FX',
    'pour les classes FD, FG et FX',
  ),
  'when.new-allotment': m('under 25/1.1.1', 'en virtud de 25/1.1.1', 'au titre de 25/1.1.1'),
  'when.other-allotment': m(
    'under 25/1.1.2 or 25/1.25',
    'en virtud de 25/1.1.2 o 25/1.25',
    'au titre de 25/1.1.2 ou 25/1.25',
  ),
  'when.point': m('when t_geo_type is POINT', 'cuando t_geo_type es POINT', 'quand t_geo_type vaut POINT'),
  'when.circle': m('when t_geo_type is CIRCLE', 'cuando t_geo_type es CIRCLE', 'quand t_geo_type vaut CIRCLE'),
  'when.zone': m('when t_geo_type is ZONE', 'cuando t_geo_type es ZONE', 'quand t_geo_type vaut ZONE'),
  'when.multipoint': m(
    'when t_geo_type is MULTIPOINT',
    'cuando t_geo_type es MULTIPOINT',
    'quand t_geo_type vaut MULTIPOINT',
  ),
  'when.country': m(
    'when t_geo_type is COUNTRY and there is no t_ctry',
    'cuando t_geo_type es COUNTRY y no hay t_ctry',
    'quand t_geo_type vaut COUNTRY, en l’absence de t_ctry',
  ),
  'when.other-geo-type': m(
    'with a t_geo_type that does not use it',
    'con un t_geo_type que no lo utiliza',
    'avec un t_geo_type qui ne l’utilise pas',
  ),
  'when.only-circles': m(
    'when the receiving area is a circle',
    'cuando la zona de recepción es circular',
    'quand la zone de réception est un cercle',
  ),
  'when.shared': m(
    'in a band shared with space services',
    'en una banda compartida con servicios espaciales',
    'dans une bande partagée avec des services spatiaux',
  ),
  'when.uplink': m(
    'in a band shared with an Earth-to-space service',
    'en una banda compartida con un servicio Tierra-espacio',
    'dans une bande partagée avec un service Terre vers espace',
  ),
  'when.shared-above-1ghz': m(
    'in a band above 1 GHz shared with space services',
    'en una banda por encima de 1 GHz compartida con servicios espaciales',
    'dans une bande au-dessus de 1 GHz partagée avec des services spatiaux',
  ),
  'when.no-radiated-power': m(
    'when there is no radiated power (t_pwr_dbw)',
    'cuando no hay potencia radiada (t_pwr_dbw)',
    'en l’absence de puissance rayonnée (t_pwr_dbw)',
  ),
  'when.class-needs-power': m(
    'for classes FD, FG and SM',
    'para las clases FD, FG y SM',
    'pour les classes FD, FG et SM',
  ),
  'when.below-28mhz': m(
    'below 28 MHz, except in radionavigation',
    'por debajo de 28 MHz, salvo en radionavegación',
    'en dessous de 28 MHz, sauf en radionavigation',
  ),
  'when.antenna-power-given': m('with t_pwr_ant', 'con t_pwr_ant', 'avec t_pwr_ant'),
  'when.radiated-power-given': m('with t_pwr_dbw', 'con t_pwr_dbw', 'avec t_pwr_dbw'),
  'when.gain-given': m('with t_gain_max', 'con t_gain_max', 'avec t_gain_max'),
  'when.directional': m(
    'for a directional antenna (D)',
    'para una antena direccional (D)',
    'pour une antenne directive (D)',
  ),
  'when.non-directional': m(
    'for a non-directional antenna (ND)',
    'para una antena no direccional (ND)',
    'pour une antenne non directive (ND)',
  ),
};
