import { m } from '../phrase.ts';

/** For each rule: what it checks, and what to do about a finding. */
export const CONSISTENCY_RULES = {
  'about.provision-mismatch': m(
    'Type, fragment, provision and action go together.',
    'El tipo, el fragmento, la disposición y la acción son compatibles.',
    'Le type, le fragment, la disposition et l’action vont ensemble.',
  ),
  'help.provision-mismatch': m(
    'Choose the provision first: the fragment follows from it.',
    'Elija primero la disposición: el fragmento se deduce de ella.',
    'Choisissez d’abord la disposition : le fragment en découle.',
  ),
  'about.time-limit': m(
    'Use starts within three months; three years in a band shared with a space-to-Earth service; five for high-altitude platforms in their bands.',
    'La entrada en servicio es dentro de tres meses; tres años en una banda compartida con un servicio espacio-Tierra; cinco para las plataformas a gran altitud en sus bandas.',
    'La mise en service a lieu sous trois mois ; trois ans dans une bande partagée avec un service espace vers Terre ; cinq pour les plates-formes à haute altitude dans leurs bandes.',
  ),
  'help.time-limit': m(
    'Send the notice nearer to the date, or correct the date.',
    'Envíe la notificación más cerca de la fecha o corrija la fecha.',
    'Envoyez la fiche plus près de la date, ou corrigez la date.',
  ),
  'about.resubmission': m(
    't_is_resub=TRUE is used only where a notice can have been returned after coordination.',
    't_is_resub=TRUE solo se usa donde una notificación pudo devolverse tras la coordinación.',
    't_is_resub=TRUE ne sert que là où une fiche a pu être retournée après coordination.',
  ),
  'help.resubmission': m(
    'Remove t_is_resub. A notice returned as incomplete is sent again as a first notification.',
    'Quite t_is_resub. Una notificación devuelta por incompleta se reenvía como primera notificación.',
    'Supprimez t_is_resub. Une fiche retournée comme incomplète est renvoyée comme première notification.',
  ),
  'about.carrier-offset': m(
    'The carrier lies half the bandwidth from the assigned frequency.',
    'La portadora dista de la frecuencia asignada la mitad de la anchura de banda.',
    'La porteuse est à une demi-largeur de bande de la fréquence assignée.',
  ),
  'help.carrier-offset': m(
    'Check both frequencies, in MHz. For an upper sideband, the assigned frequency is the carrier plus half the bandwidth.',
    'Revise ambas frecuencias, en MHz. En banda lateral superior, la asignada es la portadora más media anchura de banda.',
    'Vérifiez les deux fréquences, en MHz. En bande latérale supérieure, la fréquence assignée est la porteuse plus une demi-largeur de bande.',
  ),
  'about.call-sign-series': m(
    'A call sign is in one of the notifying administration’s series (Appendix 42).',
    'El distintivo de llamada pertenece a una serie de la administración notificante (Apéndice 42).',
    'L’indicatif d’appel appartient à une série de l’administration notificatrice (Appendice 42).',
  ),
  'help.call-sign-series': m(
    'Correct the call sign. Any other kind of identification goes in t_station_id.',
    'Corrija el distintivo. Cualquier otra identificación va en t_station_id.',
    'Corrigez l’indicatif. Toute autre identification se met dans t_station_id.',
  ),
  'about.coordinate-seconds': m(
    'In a band shared with space services, sites are given to the second.',
    'En una banda compartida con servicios espaciales, los emplazamientos se dan al segundo.',
    'Dans une bande partagée avec des services spatiaux, les emplacements sont donnés à la seconde.',
  ),
  'help.coordinate-seconds': m(
    'Give the site’s real seconds.',
    'Indique los segundos reales del emplazamiento.',
    'Indiquez les secondes réelles de l’emplacement.',
  ),
  'about.site-outside-area': m(
    'A site lies in its stated area, or within 10 km of its land. Our map is not ITU’s.',
    'El emplazamiento está en la zona indicada, o a menos de 10 km de su tierra firme. Nuestro mapa no es el de la UIT.',
    'L’emplacement est dans la zone indiquée, ou à moins de 10 km de ses terres. Notre carte n’est pas celle de l’UIT.',
  ),
  'help.site-outside-area': m(
    'Check the coordinates and t_ctry. A platform at sea or a tiny island may be right as it is.',
    'Revise las coordenadas y t_ctry. Una plataforma marina o un islote pueden estar bien así.',
    'Vérifiez les coordonnées et t_ctry. Une plate-forme en mer ou un îlot peut être correct tel quel.',
  ),
  'about.class-not-allowed': m(
    'The class of station may use this type of notice in this band.',
    'La clase de estación puede usar este tipo de notificación en esta banda.',
    'La classe de station peut employer ce type de fiche dans cette bande.',
  ),
  'help.class-not-allowed': m(
    'Use the type of notice or the procedure that governs this band.',
    'Use el tipo de notificación o el procedimiento que rige esta banda.',
    'Employez le type de fiche ou la procédure qui régit cette bande.',
  ),
  'about.nature-of-service': m(
    'The nature of service suits the class of station and the band.',
    'La naturaleza del servicio corresponde a la clase de estación y a la banda.',
    'La nature du service convient à la classe de station et à la bande.',
  ),
  'help.nature-of-service': m(
    'Correct t_nat_srv or t_stn_cls.',
    'Corrija t_nat_srv o t_stn_cls.',
    'Corrigez t_nat_srv ou t_stn_cls.',
  ),
  'about.rotation-sector': m(
    'A rotating antenna’s azimuth is the middle of its sector.',
    'El acimut de una antena giratoria es el centro de su sector.',
    'L’azimut d’une antenne tournante est le milieu de son secteur.',
  ),
  'help.rotation-sector': m(
    'Correct the azimuth or the sector, which runs clockwise from t_azm_fr to t_azm_to.',
    'Corrija el acimut o el sector, que va en sentido horario de t_azm_fr a t_azm_to.',
    'Corrigez l’azimut ou le secteur, qui va de t_azm_fr à t_azm_to dans le sens horaire.',
  ),
  'about.gain-type': m(
    'The gain is given against the reference antenna for its band.',
    'La ganancia se da respecto de la antena de referencia de su banda.',
    'Le gain est donné par rapport à l’antenne de référence de sa bande.',
  ),
  'help.gain-type': m(
    'Convert the figure as well as the letter: I = D + 2.15 dB = V + 4.77 dB.',
    'Convierta la cifra además de la letra: I = D + 2.15 dB = V + 4.77 dB.',
    'Convertissez le chiffre autant que la lettre : I = D + 2.15 dB = V + 4.77 dB.',
  ),
  'about.power-sum': m(
    'Power plus gain is the radiated power, within 0.5 dB.',
    'Potencia más ganancia es la potencia radiada, con 0.5 dB de margen.',
    'La puissance plus le gain donne la puissance rayonnée, à 0.5 dB près.',
  ),
  'help.power-sum': m(
    'Check that both powers are in dBW, and that t_pwr_ant is measured after the feeder.',
    'Compruebe que ambas potencias están en dBW y que t_pwr_ant se mide tras el alimentador.',
    'Vérifiez que les deux puissances sont en dBW et que t_pwr_ant est mesuré après la ligne d’alimentation.',
  ),
  'about.self-coordination': m(
    'COORD lists other administrations.',
    'COORD enumera otras administraciones.',
    'COORD énumère d’autres administrations.',
  ),
  'help.self-coordination': m(
    'List the administrations that agreed to the assignment.',
    'Enumere las administraciones que dieron su acuerdo.',
    'Indiquez les administrations qui ont donné leur accord.',
  ),
  'about.duplicate-reference': m(
    'A reference is unique for its administration and fragment.',
    'El identificador es único para su administración y su fragmento.',
    'L’identificateur est unique pour son administration et son fragment.',
  ),
  'help.duplicate-reference': m(
    'Give one of them another reference, or remove the notice if it is a copy.',
    'Dé otro identificador a una de ellas, o quite la notificación si es una copia.',
    'Donnez un autre identificateur à l’une d’elles, ou supprimez la fiche si c’est un doublon.',
  ),
  'about.duplicate-identity': m(
    'No two assignments in a fragment have the same identifying items.',
    'No hay dos asignaciones de un fragmento con los mismos datos identificadores.',
    'Deux assignations d’un fragment n’ont jamais les mêmes éléments d’identification.',
  ),
  'help.duplicate-identity': m(
    'Make them one notice with several ANTENNA sections.',
    'Conviértalas en una notificación con varias secciones ANTENNA.',
    'Réunissez-les en une fiche à plusieurs sections ANTENNA.',
  ),
  'about.not-allocated': m(
    'The emission lies in a band that Article 5 allocates to the station’s service in its Region.',
    'La emisión está en una banda que el Artículo 5 atribuye al servicio de la estación en su Región.',
    'L’émission est dans une bande que l’Article 5 attribue au service de la station dans sa Région.',
  ),
  'help.not-allocated': m(
    'Check the frequency (in MHz) and the class of station, then look for a footnote that names your country.',
    'Revise la frecuencia (en MHz) y la clase de estación, y busque una nota que cite a su país.',
    'Vérifiez la fréquence (en MHz) et la classe de station, puis cherchez un renvoi qui cite votre pays.',
  ),
  'about.secondary-allocation': m(
    'Points out an emission in a band where its service is secondary.',
    'Señala una emisión en una banda donde su servicio es secundario.',
    'Signale une émission dans une bande où son service est secondaire.',
  ),
  'help.secondary-allocation': m(
    'Nothing to correct: the station must not harm primary services, and cannot claim protection from them.',
    'Nada que corregir: la estación no debe perjudicar a los servicios primarios ni puede reclamar protección frente a ellos.',
    'Rien à corriger : la station ne doit pas gêner les services primaires et ne peut prétendre à aucune protection contre eux.',
  ),
  'about.power-limit': m(
    'Fixed and mobile stations keep to the power limits of Nos. 21.3 and 21.5 in the bands of Table 21-2.',
    'Las estaciones fijas y móviles respetan los límites de los números 21.3 y 21.5 en las bandas del Cuadro 21-2.',
    'Les stations fixes et mobiles respectent les limites des numéros 21.3 et 21.5 dans les bandes du Tableau 21-2.',
  ),
  'help.power-limit': m(
    'Check that the figure is in dBW. If it is right, expect an unfavourable finding.',
    'Compruebe que la cifra está en dBW. Si es correcta, cabe esperar una conclusión desfavorable.',
    'Vérifiez que le chiffre est en dBW. S’il est exact, attendez-vous à une conclusion défavorable.',
  ),
  'about.geostationary-arc': m(
    'A strong beam keeps clear of the geostationary orbit (Nos. 21.2 and 21.4).',
    'Un haz potente se aparta de la órbita geoestacionaria (números 21.2 y 21.4).',
    'Un faisceau puissant s’écarte de l’orbite géostationnaire (numéros 21.2 et 21.4).',
  ),
  'help.geostationary-arc': m(
    'Check the azimuth and elevation, then consider a lower e.i.r.p. Mean refraction is assumed.',
    'Revise el acimut y la elevación, y considere una p.i.r.e. menor. Se supone refracción media.',
    'Vérifiez l’azimut et l’élévation, puis envisagez une p.i.r.e. plus faible. On suppose une réfraction moyenne.',
  ),
  'about.typical-station': m(
    'A typical station (T14) is outside the bands where stations must be notified one by one.',
    'Una estación típica (T14) queda fuera de las bandas donde hay que notificar cada estación.',
    'Une station type (T14) est hors des bandes où chaque station doit être notifiée.',
  ),
  'help.typical-station': m(
    'Send a T11 or T12 notice for each station.',
    'Envíe una notificación T11 o T12 por estación.',
    'Envoyez une fiche T11 ou T12 par station.',
  ),
  'about.ge85-limit': m(
    'A GE85 notice keeps to the agreement’s parties, bands, emissions, bandwidths and service ranges.',
    'Una notificación GE85 respeta las partes, bandas, emisiones, anchuras de banda y alcances del Acuerdo.',
    'Une fiche GE85 respecte les parties, bandes, émissions, largeurs de bande et portées de l’Accord.',
  ),
  'help.ge85-limit': m(
    'Compare the notice with the GE85 agreement and its Rules of Procedure.',
    'Coteje la notificación con el Acuerdo GE85 y sus Reglas de Procedimiento.',
    'Comparez la fiche à l’Accord GE85 et à ses Règles de procédure.',
  ),
  'about.channel-frequency': m(
    'A T16’s channel and its frequency agree.',
    'El canal y la frecuencia de una T16 concuerdan.',
    'La voie et la fréquence d’une T16 concordent.',
  ),
  'help.channel-frequency': m(
    'Correct one of them. The assigned frequency is the carrier plus 1.4 kHz.',
    'Corrija uno de los dos. La frecuencia asignada es la portadora más 1.4 kHz.',
    'Corrigez l’une des deux. La fréquence assignée est la porteuse plus 1.4 kHz.',
  ),
  'about.azimuth-mismatch': m(
    'A directional antenna has its receiver within its beam.',
    'Una antena direccional tiene su receptor dentro del haz.',
    'Une antenne directive a son récepteur dans son faisceau.',
  ),
  'help.azimuth-mismatch': m(
    'Check the azimuth and both ends’ coordinates. A passive reflector can explain it.',
    'Revise el acimut y las coordenadas de ambos extremos. Un reflector pasivo puede explicarlo.',
    'Vérifiez l’azimut et les coordonnées des deux extrémités. Un réflecteur passif peut l’expliquer.',
  ),
  'about.same-place': m(
    'The two ends of a link are in different places.',
    'Los dos extremos de un enlace están en lugares distintos.',
    'Les deux extrémités d’une liaison sont en des lieux distincts.',
  ),
  'help.same-place': m(
    'Give the receiver’s own position, or describe its area as MULTIPOINT or ZONE.',
    'Indique la posición del receptor, o describa su zona como MULTIPOINT o ZONE.',
    'Indiquez la position du récepteur, ou décrivez sa zone par MULTIPOINT ou ZONE.',
  ),
  'about.beyond-horizon': m(
    'A hop above 1 GHz is not far beyond the radio horizon, unless it is troposcatter.',
    'Un vano por encima de 1 GHz no rebasa con mucho el horizonte radioeléctrico, salvo con dispersión troposférica.',
    'Un bond au-dessus de 1 GHz ne dépasse pas de loin l’horizon radioélectrique, sauf en diffusion troposphérique.',
  ),
  'help.beyond-horizon': m(
    'Check both ends’ coordinates, or add t_nat_srv=ST.',
    'Revise las coordenadas de ambos extremos o añada t_nat_srv=ST.',
    'Vérifiez les coordonnées des deux extrémités, ou ajoutez t_nat_srv=ST.',
  ),
  'about.odd-bandwidth': m(
    'The bandwidth makes sense for the emission and the frequency.',
    'La anchura de banda tiene sentido para la emisión y la frecuencia.',
    'La largeur de bande a un sens pour l’émission et la fréquence.',
  ),
  'help.odd-bandwidth': m(
    'Check the letter and its place: 7 MHz is 7M00, 700 Hz is 700H, and H700 is 0.7 Hz.',
    'Revise la letra y su posición: 7 MHz es 7M00, 700 Hz es 700H y H700 es 0.7 Hz.',
    'Vérifiez la lettre et sa place : 7 MHz s’écrit 7M00, 700 Hz 700H, et H700 vaut 0.7 Hz.',
  ),
  'about.odd-gain': m(
    'The gain is physically possible for the beamwidth.',
    'La ganancia es físicamente posible para la abertura del haz.',
    'Le gain est physiquement possible pour l’ouverture du faisceau.',
  ),
  'help.odd-gain': m(
    'Compare both with the antenna’s data sheet.',
    'Coteje ambas con la ficha técnica de la antena.',
    'Comparez les deux à la fiche technique de l’antenne.',
  ),
  'about.odd-power': m(
    'A power is not watts or dBm typed as dBW.',
    'La potencia no son vatios ni dBm escritos como dBW.',
    'La puissance n’est pas en watts ou en dBm saisis comme des dBW.',
  ),
  'help.odd-power': m(
    'Notices take dBW: 1 W is 0 dBW, 100 W is +20 dBW, and dBW is dBm minus 30.',
    'Las notificaciones van en dBW: 1 W es 0 dBW, 100 W son +20 dBW, y dBW es dBm menos 30.',
    'Les fiches sont en dBW : 1 W vaut 0 dBW, 100 W +20 dBW, et les dBW sont les dBm moins 30.',
  ),
};
