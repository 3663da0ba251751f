import { m } from '../phrase.ts';

export const CONSISTENCY_FINDINGS = {
  'provision-mismatch.type': m(
    '{value} is not a provision for a {type} notice. Expected one of: {allowed}.',
    '{value} no es una disposición para una notificación {type}. Valores admitidos: {allowed}.',
    '{value} n’est pas une disposition pour une fiche {type}. Valeurs admises : {allowed}.',
  ),
  'provision-mismatch.fragment': m(
    'A notice under {provision} updates the fragment {right}, not {value}.',
    'Una notificación en virtud de {provision} actualiza el fragmento {right}, no {value}.',
    'Une fiche au titre de {provision} met à jour le fragment {right}, et non {value}.',
  ),
  'provision-mismatch.action': m(
    'GE85N takes only SUPPRESS notices, not {value}.',
    'GE85N solo admite notificaciones SUPPRESS, no {value}.',
    'GE85N n’admet que des fiches SUPPRESS, et non {value}.',
  ),
  'provision-mismatch.class': m(
    '{value} is the plan for {right} stations, but this one is {stationClass}.',
    '{value} es el plan de las estaciones {right}, pero esta es {stationClass}.',
    '{value} est le plan des stations {right}, mais celle-ci est {stationClass}.',
  ),
  'time-limit': m(
    'Use starts on {value}, more than {limit} after {asOf}. Under No. {provision} the latest date is {last}.',
    'La entrada en servicio es el {value}, más de {limit} después del {asOf}. Según el número {provision}, la fecha límite es el {last}.',
    'La mise en service est le {value}, plus de {limit} après le {asOf}. Selon le numéro {provision}, la date limite est le {last}.',
  ),
  'time-limit.footnote': m(
    'Use starts on {value}, more than three months ahead. Three years are allowed only if a footnote makes this a band shared with a space-to-Earth service.',
    'La entrada en servicio es el {value}, dentro de más de tres meses. Solo se admiten tres años si una nota hace de esta una banda compartida con un servicio espacio-Tierra.',
    'La mise en service est le {value}, dans plus de trois mois. Trois ans ne sont admis que si un renvoi fait de cette bande une bande partagée avec un service espace vers Terre.',
  ),
  resubmission: m(
    'Only a notification to the Master Register (NTFD_RR), in a band shared with space services, can be a resubmission.',
    'Solo puede ser nueva presentación una notificación al Registro (NTFD_RR) en una banda compartida con servicios espaciales.',
    'Seule une notification au Fichier de référence (NTFD_RR), dans une bande partagée avec des services spatiaux, peut être une nouvelle présentation.',
  ),
  'carrier-offset': m(
    'The carrier is {offset} from the assigned frequency, further than the whole bandwidth of {bandwidth}.',
    'La portadora dista {offset} de la frecuencia asignada, más que toda la anchura de banda de {bandwidth}.',
    'La porteuse est à {offset} de la fréquence assignée, plus que toute la largeur de bande de {bandwidth}.',
  ),
  'carrier-offset.sideband': m(
    'The carrier is {offset} from the assigned frequency. Expected half the bandwidth, about {half}.',
    'La portadora dista {offset} de la frecuencia asignada. Se esperaba la mitad de la anchura de banda, unos {half}.',
    'La porteuse est à {offset} de la fréquence assignée. On attend la moitié de la largeur de bande, soit environ {half}.',
  ),
  'call-sign-series': m(
    '{value} is not in a call-sign series of {administration} ({series}).{holder, select, none {} other { Its series belongs to {holder}.}}',
    '{value} no pertenece a una serie de distintivos de {administration} ({series}).{holder, select, none {} other { Su serie es de {holder}.}}',
    '{value} n’appartient à aucune série d’indicatifs de {administration} ({series}).{holder, select, none {} other { Sa série est celle de {holder}.}}',
  ),
  'coordinate-seconds': m(
    '{key} is {value}, without seconds. They are needed in a band shared with space services.',
    '{key} vale {value}, sin segundos. Se necesitan en una banda compartida con servicios espaciales.',
    '{key} vaut {value}, sans les secondes. Elles sont requises dans une bande partagée avec des services spatiaux.',
  ),
  'site-outside-area': m(
    '{position} is more than 10 km outside {area}: it is {where}.{hint}',
    '{position} queda a más de 10 km de {area}: está {where}.{hint}',
    '{position} est à plus de 10 km de {area} : le point est {where}.{hint}',
  ),
  'site-outside-area.unchecked': m(
    'Our map cannot tell whether this site is in {area}, so its position was not checked.',
    'Nuestro mapa no permite saber si el emplazamiento está en {area}, así que no se comprobó su posición.',
    'Notre carte ne dit pas si cet emplacement est dans {area} : sa position n’a pas été vérifiée.',
  ),
  'class-not-allowed.typical': m(
    'The circular does not list FX for a typical station. ITU may take it today, but that is unconfirmed.',
    'La carta circular no incluye FX para una estación típica. Puede que la UIT lo admita hoy, pero no está confirmado.',
    'La lettre circulaire ne prévoit pas FX pour une station type. L’UIT l’admet peut-être aujourd’hui, sans confirmation.',
  ),
  'class-not-allowed.broadcasting': m(
    'A BC station can be notified as T12 only below 28 MHz.',
    'Una estación BC solo puede notificarse con T12 por debajo de 28 MHz.',
    'Une station BC ne peut être notifiée par T12 qu’en dessous de 28 MHz.',
  ),
  'class-not-allowed.band': m(
    'A {value} station cannot be notified as {type} in {band}, which is {plan}.',
    'Una estación {value} no puede notificarse con {type} en {band}, que es {plan}.',
    'Une station {value} ne peut pas être notifiée par {type} dans {band}, qui est {plan}.',
  ),
  'nature-of-service': m(
    '{value} is not a nature of service for class {stationClass}. Expected one of: {allowed}.',
    '{value} no es una naturaleza del servicio para la clase {stationClass}. Valores admitidos: {allowed}.',
    '{value} n’est pas une nature du service pour la classe {stationClass}. Valeurs admises : {allowed}.',
  ),
  'nature-of-service.none': m(
    'Class {stationClass} takes no nature of service.',
    'La clase {stationClass} no lleva naturaleza del servicio.',
    'La classe {stationClass} ne prend pas de nature du service.',
  ),
  'nature-of-service.band': m(
    'A {stationClass} station cannot be adaptive (AS) in {band}, which is {plan}.',
    'Una estación {stationClass} no puede ser adaptable (AS) en {band}, que es {plan}.',
    'Une station {stationClass} ne peut pas être adaptative (AS) dans {band}, qui est {plan}.',
  ),
  'rotation-sector': m(
    'The azimuth is {value}°, but the middle of the sector from {from}° to {to}° is {middle}°.',
    'El acimut es {value}°, pero el centro del sector de {from}° a {to}° es {middle}°.',
    'L’azimut est de {value}°, mais le milieu du secteur de {from}° à {to}° est {middle}°.',
  ),
  'gain-type': m(
    'The gain is of type {value}, but {band} it should be of type {right}.',
    'La ganancia es de tipo {value}, pero {band} debería ser de tipo {right}.',
    'Le gain est de type {value}, mais {band} il devrait être de type {right}.',
  ),
  'power-sum': m(
    'The radiated power is {value} dBW, but {power} dBW into a gain of {gain} dB gives {sum} dBW.',
    'La potencia radiada es {value} dBW, pero {power} dBW con una ganancia de {gain} dB dan {sum} dBW.',
    'La puissance rayonnée est de {value} dBW, mais {power} dBW avec un gain de {gain} dB donnent {sum} dBW.',
  ),
  'power-sum.loss': m(
    'The radiated power is {value} dBW, {difference} dB away from the {sum} dBW of power plus gain. A feeder loss can explain a lower figure.',
    'La potencia radiada es {value} dBW, a {difference} dB de los {sum} dBW de potencia más ganancia. La pérdida del alimentador puede explicar una cifra menor.',
    'La puissance rayonnée est de {value} dBW, à {difference} dB des {sum} dBW de la puissance plus le gain. Une perte en ligne peut expliquer un chiffre inférieur.',
  ),
  'self-coordination': m(
    '{value} is the notifying administration itself.',
    '{value} es la propia administración notificante.',
    '{value} est l’administration notificatrice elle-même.',
  ),
  'duplicate-reference': m(
    'The reference {value} is already used in this fragment by {other}.',
    'El identificador {value} ya lo usa en este fragmento {other}.',
    'L’identificateur {value} est déjà utilisé dans ce fragment par {other}.',
  ),
  'duplicate-identity': m(
    'This notice has the same frequency, place, class of station, emission and hours as {other}.',
    'Esta notificación tiene la misma frecuencia, lugar, clase de estación, emisión y horario que {other}.',
    'Cette fiche a les mêmes fréquence, lieu, classe de station, émission et horaire que {other}.',
  ),
};
