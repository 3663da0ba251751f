import { m } from '../phrase.ts';

export const EXAMINATION_FINDINGS = {
  'not-allocated': m(
    'In Region {regions}, Article 5 does not allocate all of {emission} to the {service} service (class {stationClass}). We have only some of its footnotes.',
    'En la Región {regions}, el Artículo 5 no atribuye todo el tramo {emission} al servicio {service} (clase {stationClass}). Solo tenemos algunas de sus notas.',
    'En Région {regions}, l’Article 5 n’attribue pas toute la plage {emission} au service {service} (classe {stationClass}). Nous n’avons qu’une partie de ses renvois.',
  ),
  'secondary-allocation': m(
    'In Region {regions}, Article 5 gives the {service} service only secondary status in {emission}.',
    'En la Región {regions}, el Artículo 5 solo da categoría secundaria al servicio {service} en {emission}.',
    'En Région {regions}, l’Article 5 ne donne qu’un statut secondaire au service {service} dans {emission}.',
  ),
  'power-limit.eirp': m(
    'The e.i.r.p. is {dbw} dBW, above the {max} dBW that No. 21.3 allows in {band}.',
    'La p.i.r.e. es {dbw} dBW, por encima de los {max} dBW que permite el número 21.3 en {band}.',
    'La p.i.r.e. est de {dbw} dBW, au-delà des {max} dBW que permet le numéro 21.3 dans {band}.',
  ),
  'power-limit.antenna': m(
    'The power to the antenna is {value} dBW, above the {max} dBW that No. {provision} allows in {band}.',
    'La potencia suministrada a la antena es {value} dBW, por encima de los {max} dBW que permite el número {provision} en {band}.',
    'La puissance fournie à l’antenne est de {value} dBW, au-delà des {max} dBW que permet le numéro {provision} dans {band}.',
  ),
  'geostationary-arc': m(
    'The beam passes {separation}° from the geostationary orbit with {dbw} {unit}. Above {threshold} {unit}, No. 21.2 asks for {wanted}° where practicable.',
    'El haz pasa a {separation}° de la órbita geoestacionaria con {dbw} {unit}. Por encima de {threshold} {unit}, el número 21.2 pide {wanted}° siempre que sea posible.',
    'Le faisceau passe à {separation}° de l’orbite géostationnaire avec {dbw} {unit}. Au-delà de {threshold} {unit}, le numéro 21.2 demande {wanted}° dans la mesure du possible.',
  ),
  'geostationary-arc.limit': m(
    'The beam passes {separation}° from the geostationary orbit with {dbw} dBW. At that angle No. 21.4 allows {max} dBW.',
    'El haz pasa a {separation}° de la órbita geoestacionaria con {dbw} dBW. Con ese ángulo, el número 21.4 permite {max} dBW.',
    'Le faisceau passe à {separation}° de l’orbite géostationnaire avec {dbw} dBW. Sous cet angle, le numéro 21.4 permet {max} dBW.',
  ),
  'typical-station': m(
    '{band} is {plan}. There, Nos. 11.18-11.21 ask for a notice for each station, not for a typical one.',
    '{band} es {plan}. En ella, los números 11.18-11.21 piden una notificación por estación, no una estación típica.',
    '{band} est {plan}. Les numéros 11.18-11.21 y demandent une fiche par station, et non une station type.',
  ),
  'ge85-limit.party': m(
    '{administration} is not listed as a party to {plan}.',
    '{administration} no figura como parte en {plan}.',
    '{administration} ne figure pas parmi les parties à {plan}.',
  ),
  'ge85-limit.band': m(
    '{value} MHz at this site is outside the bands that GE85M plans in Region 1.',
    '{value} MHz en este emplazamiento queda fuera de las bandas que GE85M planifica en la Región 1.',
    '{value} MHz à cet emplacement est hors des bandes que GE85M planifie en Région 1.',
  ),
  'ge85-limit.emission': m(
    'In this band GE85M provides for {allowed}, not for {value}.',
    'En esta banda GE85M prevé {allowed}, no {value}.',
    'Dans cette bande, GE85M prévoit {allowed}, et non {value}.',
  ),
  'ge85-limit.bandwidth': m(
    'The bandwidth {value} is above the {max} that GE85M allows for {emission}.',
    'La anchura de banda {value} supera los {max} que GE85M permite para {emission}.',
    'La largeur de bande {value} dépasse les {max} que GE85M permet pour {emission}.',
  ),
  'ge85-limit.range': m(
    'The service range is {value} km, above the {max} km that GE85M allows in this band.',
    'El alcance del servicio es {value} km, más de los {max} km que GE85M permite en esta banda.',
    'La portée de service est de {value} km, au-delà des {max} km que GE85M permet dans cette bande.',
  ),
  'channel-frequency': m(
    'GE85M channel {value} is {expected}, but the assigned frequency is {frequency}.',
    'El canal {value} de GE85M es {expected}, pero la frecuencia asignada es {frequency}.',
    'La voie {value} de GE85M est {expected}, mais la fréquence assignée est {frequency}.',
  ),
  'azimuth-mismatch': m(
    'The antenna points at {value}°, but the receiver lies at {azimuth}°, {km} km away: {miss}° off, for a beam {beamwidth}° wide.',
    'La antena apunta a {value}°, pero el receptor está a {azimuth}°, a {km} km: un desvío de {miss}° para un haz de {beamwidth}°.',
    'L’antenne pointe à {value}°, mais le récepteur est à {azimuth}°, à {km} km : {miss}° d’écart pour un faisceau de {beamwidth}°.',
  ),
  'same-place': m(
    'The receiver has the same coordinates as the transmitter.',
    'El receptor tiene las mismas coordenadas que el transmisor.',
    'Le récepteur a les mêmes coordonnées que l’émetteur.',
  ),
  'beyond-horizon': m(
    'This microwave hop is {km} km long. Even to a high mountain the radio horizon is about {horizon} km, and it is not troposcatter (ST).',
    'Este vano de microondas mide {km} km. Incluso hacia una montaña alta el horizonte radioeléctrico es de unos {horizon} km, y no es de dispersión troposférica (ST).',
    'Ce bond hertzien mesure {km} km. Même vers une haute montagne, l’horizon radioélectrique est d’environ {horizon} km, et il ne s’agit pas de diffusion troposphérique (ST).',
  ),
  'odd-bandwidth.narrow': m(
    '{value} means {bandwidth}, far too narrow for {emission} at {frequency}.',
    '{value} significa {bandwidth}, demasiado estrecho para {emission} en {frequency}.',
    '{value} signifie {bandwidth}, bien trop étroit pour {emission} à {frequency}.',
  ),
  'odd-bandwidth.wide': m(
    '{value} means {bandwidth}, far too wide for {emission} at {frequency}.',
    '{value} significa {bandwidth}, demasiado ancho para {emission} en {frequency}.',
    '{value} signifie {bandwidth}, bien trop large pour {emission} à {frequency}.',
  ),
  'odd-gain': m(
    'A gain of {gain} dBi is out of reach for a beam {width}° wide, which gives about {most} dBi at most.',
    'Una ganancia de {gain} dBi es inalcanzable con un haz de {width}°, que da unos {most} dBi como máximo.',
    'Un gain de {gain} dBi est hors de portée pour un faisceau de {width}°, qui donne au plus {most} dBi environ.',
  ),
  'odd-power': m(
    '{key} is {value} dBW, that is {watts}: too much for this kind of station. If it is in watts, write {fromWatts}; if in dBm, {fromDbm}.',
    '{key} vale {value} dBW, es decir {watts}: demasiado para este tipo de estación. Si son vatios, escriba {fromWatts}; si son dBm, {fromDbm}.',
    '{key} vaut {value} dBW, soit {watts} : trop pour ce genre de station. S’il s’agit de watts, écrivez {fromWatts} ; de dBm, {fromDbm}.',
  ),
};
