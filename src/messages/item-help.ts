import { m } from './phrase.ts';

/** What each item means, and how each kind of value is written. */
export const ITEM_HELP = {
  'meaning.t_char_set': m(
    'The file’s encoding. There is only one, so it can be left out.',
    'La codificación del fichero. Solo hay una, así que puede omitirse.',
    'Le codage du fichier. Il n’y en a qu’un : on peut l’omettre.',
  ),
  'meaning.t_d_sent': m(
    'The day on which the file leaves your administration.',
    'El día en que el fichero sale de su administración.',
    'Le jour où le fichier quitte votre administration.',
  ),
  'meaning.t_adm': m(
    'In HEAD, the notifying administration. In COORD, each one that coordination was completed with.',
    'En HEAD, la administración notificante. En COORD, cada una con la que se completó la coordinación.',
    'Dans HEAD, l’administration notificatrice. Dans COORD, chacune de celles avec qui la coordination a abouti.',
  ),
  'meaning.t_email_addr': m(
    'Where the Bureau writes with questions about this file.',
    'Adonde escribe la Oficina si tiene dudas sobre el fichero.',
    'Où le Bureau écrit s’il a des questions sur ce fichier.',
  ),
  'meaning.t_num_notices': m(
    'Lets the Bureau see that the file arrived whole.',
    'Permite a la Oficina ver que el fichero llegó entero.',
    'Permet au Bureau de voir que le fichier est arrivé entier.',
  ),
  'meaning.t_notice_type': m(
    'Follows from the kind of station and the procedure.',
    'Depende de la clase de estación y del procedimiento.',
    'Dépend du genre de station et de la procédure.',
  ),
  'meaning.t_fragment': m(
    'The part of ITU’s database to update. NTFD_RR is the Master Register.',
    'La parte de la base de datos de la UIT que se actualiza. NTFD_RR es el Registro.',
    'La partie de la base de l’UIT à mettre à jour. NTFD_RR est le Fichier de référence.',
  ),
  'meaning.t_prov': m(
    'The rule under which the notice is sent.',
    'La norma en cuya virtud se envía la notificación.',
    'La règle au titre de laquelle la fiche est envoyée.',
  ),
  'meaning.t_action': m(
    'MODIFY replaces its whole target. SUPPRESS removes a recorded entry, WITHDRAW a notice in process.',
    'MODIFY sustituye todo su objetivo. SUPPRESS quita una inscripción; WITHDRAW, una notificación en trámite.',
    'MODIFY remplace toute sa cible. SUPPRESS retire une inscription, WITHDRAW une fiche en cours de traitement.',
  ),
  'meaning.t_d_adm_ntc': m(
    'The date that your administration gives this notice.',
    'La fecha que su administración da a esta notificación.',
    'La date que votre administration donne à cette fiche.',
  ),
  'meaning.t_is_resub': m(
    'TRUE if it was returned after examination less than six months ago.',
    'TRUE si se devolvió tras el examen hace menos de seis meses.',
    'TRUE si elle a été retournée après examen il y a moins de six mois.',
  ),
  'meaning.t_adm_ref_id': m(
    'Your own lasting name for the assignment, by which later notices can target it.',
    'Su nombre permanente para la asignación, con el que podrán designarla notificaciones posteriores.',
    'Votre nom durable pour l’assignation, par lequel des fiches ultérieures pourront la cibler.',
  ),
  'meaning.t_remarks': m(
    'Free text. It is not checked and not recorded.',
    'Texto libre. No se comprueba ni se inscribe.',
    'Texte libre, ni vérifié ni inscrit.',
  ),
  'meaning.t_trg_adm_ref_id': m(
    'The t_adm_ref_id of the entry to change. With it, no other target item is needed.',
    'El t_adm_ref_id de la inscripción que se cambia. Con él no hace falta otro dato del objetivo.',
    'Le t_adm_ref_id de l’inscription à changer. Il dispense des autres éléments de la cible.',
  ),
  'meaning.t_freq_assgn': m(
    'The centre of the band that the emission occupies.',
    'El centro de la banda que ocupa la emisión.',
    'Le centre de la bande qu’occupe l’émission.',
  ),
  'meaning.t_freq_rng_u': m(
    'The span within which an adaptive system picks its frequency.',
    'El intervalo en que un sistema adaptable elige su frecuencia.',
    'L’étendue dans laquelle un système adaptatif choisit sa fréquence.',
  ),
  'meaning.t_freq_carr': m(
    'For an emission that is not centred on its carrier, such as single sideband.',
    'Para una emisión no centrada en su portadora, como la banda lateral única.',
    'Pour une émission non centrée sur sa porteuse, comme la bande latérale unique.',
  ),
  'meaning.t_band_pref': m(
    'Asks the Bureau to choose a frequency or channel in this band, in MHz.',
    'Pide a la Oficina que elija una frecuencia o canal en esta banda, en MHz.',
    'Demande au Bureau de choisir une fréquence ou une voie dans cette bande, en MHz.',
  ),
  'meaning.t_chan_no': m('The channel in the GE85 plan.', 'El canal del plan GE85.', 'La voie du plan GE85.'),
  'meaning.t_chan_pref': m(
    'The Appendix 25 channel that you ask for.',
    'El canal del Apéndice 25 que se solicita.',
    'La voie de l’Appendice 25 demandée.',
  ),
  'meaning.t_chan_alt': m(
    'Your second choice of channel.',
    'El canal de segunda opción.',
    'Votre second choix de voie.',
  ),
  'meaning.t_d_inuse': m(
    'A future date makes the entry provisional, and may not be too far ahead.',
    'Una fecha futura hace provisional la inscripción, y no puede ser muy lejana.',
    'Une date future rend l’inscription provisoire, et ne doit pas être trop lointaine.',
  ),
  'meaning.t_call_sign': m(
    'From your administration’s international series.',
    'De las series internacionales de su administración.',
    'Tiré des séries internationales de votre administration.',
  ),
  'meaning.t_station_id': m(
    'What the station announces, if it has no call sign.',
    'Lo que anuncia la estación, si no tiene distintivo.',
    'Ce qu’annonce la station, à défaut d’indicatif.',
  ),
  'meaning.t_site_name': m(
    'The locality. Capitals, digits and spaces are safest.',
    'La localidad. Lo más seguro son mayúsculas, cifras y espacios.',
    'La localité. Majuscules, chiffres et espaces sont les plus sûrs.',
  ),
  'meaning.t_ctry': m(
    'Where the site is. Distant territories have symbols of their own.',
    'Dónde está el emplazamiento. Los territorios lejanos tienen símbolo propio.',
    'Où se trouve l’emplacement. Les territoires lointains ont leur propre symbole.',
  ),
  'meaning.t_geo_type': m(
    'How the place is described, which decides what other items it needs.',
    'Cómo se describe el lugar, lo que decide qué otros datos necesita.',
    'La façon de décrire le lieu, qui décide des autres éléments requis.',
  ),
  'meaning.t_zone_id': m(
    'A geographical area, a maritime or aeronautical zone, or an allotment area.',
    'Una zona geográfica, marítima, aeronáutica o de adjudicación.',
    'Une zone géographique, maritime, aéronautique ou d’allotissement.',
  ),
  'meaning.t_long': m(
    'Of the antenna, or of the centre of a circle.',
    'De la antena, o del centro de un círculo.',
    'De l’antenne, ou du centre d’un cercle.',
  ),
  'meaning.t_lat': m(
    'Of the antenna, or of the centre of a circle.',
    'De la antena, o del centro de un círculo.',
    'De l’antenne, ou du centre d’un cercle.',
  ),
  'meaning.t_radius': m(
    'Of the circle in which the stations work.',
    'Del círculo en que funcionan las estaciones.',
    'Du cercle où fonctionnent les stations.',
  ),
  'meaning.t_site_alt': m(
    'The ground’s height above sea level.',
    'La altura del terreno sobre el nivel del mar.',
    'La hauteur du sol au-dessus du niveau de la mer.',
  ),
  'meaning.t_stn_cls': m(
    'Gives the radio service: FX fixed, FB base, FC coast, ML land mobile, and so on.',
    'Determina el servicio: FX fija, FB de base, FC costera, ML móvil terrestre, etc.',
    'Détermine le service : FX fixe, FB de base, FC côtière, ML mobile terrestre, etc.',
  ),
  'meaning.t_nat_srv': m(
    'What the station carries: CP public, CO official, CV private traffic, and so on.',
    'Qué cursa la estación: CP correspondencia pública, CO oficial, CV privada, etc.',
    'Ce qu’achemine la station : CP correspondance publique, CO officielle, CV privée, etc.',
  ),
  'meaning.t_bdwdth_cde': m(
    'The first four characters of the emission’s designator.',
    'Los cuatro primeros caracteres de la denominación de la emisión.',
    'Les quatre premiers caractères de la désignation de l’émission.',
  ),
  'meaning.t_emi_cls': m(
    'The rest of the emission’s designator.',
    'El resto de la denominación de la emisión.',
    'Le reste de la désignation de l’émission.',
  ),
  'meaning.t_op_cls': m(
    'A for regular use, B for a standby, C for an occasional reserve.',
    'A para uso regular, B para reserva, C para reserva ocasional.',
    'A pour un usage régulier, B pour un secours, C pour une réserve occasionnelle.',
  ),
  'meaning.t_freq_dev': m(
    'Worth giving if coordination relied on it.',
    'Conviene darlo si sirvió para la coordinación.',
    'Utile si la coordination s’y est appuyée.',
  ),
  'meaning.t_energy_dsp': m(
    'Worth giving if coordination relied on it.',
    'Conviene darlo si sirvió para la coordinación.',
    'Utile si la coordination s’y est appuyée.',
  ),
  'meaning.t_op_hh_fr': m(
    'When daily operation starts.',
    'Cuándo empieza el funcionamiento diario.',
    'Le début du fonctionnement quotidien.',
  ),
  'meaning.t_op_hh_to': m(
    'When daily operation ends. The period may cross midnight.',
    'Cuándo termina el funcionamiento diario. Puede pasar de la medianoche.',
    'La fin du fonctionnement quotidien. La période peut franchir minuit.',
  ),
  'meaning.t_peak_hh_fr': m(
    'When a busy period is expected to start.',
    'Cuándo se prevé que empiece un periodo cargado.',
    'Le début prévu d’une période chargée.',
  ),
  'meaning.t_peak_hh_to': m(
    'When a busy period is expected to end.',
    'Cuándo se prevé que termine un periodo cargado.',
    'La fin prévue d’une période chargée.',
  ),
  'meaning.t_traffic': m(
    'The minutes a day that the channel is expected to be in use.',
    'Los minutos diarios de uso previstos del canal.',
    'Les minutes d’utilisation de la voie prévues par jour.',
  ),
  'meaning.t_op_agcy': m('Who runs the station.', 'Quién explota la estación.', 'Qui exploite la station.'),
  'meaning.t_addr_code': m(
    'The office to write to about interference; often A.',
    'La oficina a la que escribir en caso de interferencia; a menudo A.',
    'Le service à contacter en cas de brouillage ; souvent A.',
  ),
  'meaning.t_coord_prov': m(
    'The rule under which coordination was done.',
    'La norma en cuya virtud se hizo la coordinación.',
    'La règle au titre de laquelle la coordination a été faite.',
  ),
  'meaning.t_pwr_xyz': m(
    'X for peak envelope power, Y for mean power, Z for carrier power.',
    'X en la cresta de la envolvente, Y media, Z de la portadora.',
    'X en crête, Y moyenne, Z de la porteuse.',
  ),
  'meaning.t_pwr_ant': m(
    'What reaches the antenna, after the feeder.',
    'Lo que llega a la antena, tras el alimentador.',
    'Ce qui parvient à l’antenne, après la ligne d’alimentation.',
  ),
  'meaning.t_pwr_eiv': m(
    'E for e.r.p., I for e.i.r.p., V for e.m.r.p.',
    'E para p.r.a., I para p.i.r.e., V para p.r.a.v.',
    'E pour la p.a.r., I pour la p.i.r.e., V pour la p.a.r.v.',
  ),
  'meaning.t_pwr_dbw': m(
    'In the direction of the antenna’s maximum.',
    'En la dirección del máximo de la antena.',
    'Dans la direction du maximum de l’antenne.',
  ),
  'meaning.t_pwr_dens': m(
    'Worth giving if coordination relied on it.',
    'Conviene darlo si sirvió para la coordinación.',
    'Utile si la coordination s’y est appuyée.',
  ),
  'meaning.t_pwr_range': m(
    'How far above its nominal power an adaptive system can go.',
    'Cuánto puede superar un sistema adaptable su potencia nominal.',
    'De combien un système adaptatif peut dépasser sa puissance nominale.',
  ),
  'meaning.t_ant_dir': m(
    'D for a directional antenna, ND for any other.',
    'D para una antena direccional, ND para las demás.',
    'D pour une antenne directive, ND pour les autres.',
  ),
  'meaning.t_azm_max_e': m(
    'Clockwise from true north.',
    'En sentido horario desde el norte verdadero.',
    'Dans le sens horaire depuis le nord vrai.',
  ),
  'meaning.t_azm_fr': m(
    'Clockwise from true north.',
    'En sentido horario desde el norte verdadero.',
    'Dans le sens horaire depuis le nord vrai.',
  ),
  'meaning.t_azm_to': m(
    'Clockwise from true north.',
    'En sentido horario desde el norte verdadero.',
    'Dans le sens horaire depuis le nord vrai.',
  ),
  'meaning.t_elev': m(
    'Of the main beam; negative when it points down.',
    'Del haz principal; negativo si apunta hacia abajo.',
    'Du faisceau principal ; négatif s’il pointe vers le bas.',
  ),
  'meaning.t_bmwdth': m(
    'The main lobe’s width between its 3 dB points.',
    'La anchura del lóbulo principal entre sus puntos de 3 dB.',
    'La largeur du lobe principal entre ses points à 3 dB.',
  ),
  'meaning.t_polar': m(
    'H, V, slant (SR, SL), circular (CR, CL), dual (D) or mixed (M).',
    'H, V, oblicua (SR, SL), circular (CR, CL), doble (D) o mixta (M).',
    'H, V, oblique (SR, SL), circulaire (CR, CL), double (D) ou mixte (M).',
  ),
  'meaning.t_hgt_agl': m(
    'Above the ground; for a high-altitude platform, its altitude.',
    'Sobre el suelo; en una plataforma a gran altitud, su altitud.',
    'Au-dessus du sol ; pour une plate-forme à haute altitude, son altitude.',
  ),
  'meaning.t_gain_type': m(
    'Against an isotropic antenna (I), a half-wave dipole (D) or a short vertical (V).',
    'Respecto de una antena isótropa (I), un dipolo de media onda (D) o una vertical corta (V).',
    'Par rapport à une antenne isotrope (I), un doublet demi-onde (D) ou une verticale courte (V).',
  ),
  'meaning.t_gain_max': m(
    'In the direction of the main beam.',
    'En la dirección del haz principal.',
    'Dans la direction du faisceau principal.',
  ),
  'meaning.t_ant_ref': m(
    'The standard pattern that coordination relied on.',
    'El diagrama normalizado que sirvió para la coordinación.',
    'Le diagramme normalisé utilisé pour la coordination.',
  ),
  'meaning.t_dist_max': m(
    'The distance to the furthest receiver, when the area is not a circle.',
    'La distancia al receptor más lejano, si la zona no es circular.',
    'La distance au récepteur le plus éloigné, si la zone n’est pas un cercle.',
  ),
  'meaning.t_noise_temp': m(
    'Worth giving if coordination relied on it.',
    'Conviene darlo si sirvió para la coordinación.',
    'Utile si la coordination s’y est appuyée.',
  ),
  'meaning.target': m(
    'As it stands in the entry to change, which it helps to identify.',
    'Tal como figura en la inscripción que se cambia, a la que ayuda a identificar.',
    'Tel qu’il figure dans l’inscription à changer, qu’il sert à identifier.',
  ),
  'format.code': m('One of: {allowed}', 'Uno de: {allowed}', 'Au choix : {allowed}'),
  'format.number': m('A number in {unit}', 'Un número en {unit}', 'Un nombre en {unit}'),
  'format.longitude': m('±DDDMMSS, east positive', '±GGGMMSS, este positivo', '±DDDMMSS, est positif'),
  'format.latitude': m('±DDMMSS, north positive', '±GGMMSS, norte positivo', '±DDMMSS, nord positif'),
  'format.time': m('hh:mm in UTC', 'hh:mm en UTC', 'hh:mm en UTC'),
  'format.date': m('YYYY-MM-DD', 'AAAA-MM-DD', 'AAAA-MM-JJ'),
  'format.text': m('Text', 'Texto', 'Texte'),
  'format.short-text': m(
    'Text of up to {max} characters',
    'Texto de hasta {max} caracteres',
    'Texte de {max} caractères au plus',
  ),
  'format.count': m('A whole number', 'Un número entero', 'Un nombre entier'),
  'format.reference': m('A-Z, 0-9, ( ) - and /', 'A-Z, 0-9, ( ) - y /', 'A-Z, 0-9, ( ) - et /'),
  'format.symbol': m('An ITU symbol', 'Un símbolo de la UIT', 'Un symbole de l’UIT'),
  'format.callSign': m('Letters and digits', 'Letras y cifras', 'Lettres et chiffres'),
  'format.bandwidth': m(
    'Three digits, with H, K, M or G as the decimal point',
    'Tres cifras, con H, K, M o G como punto decimal',
    'Trois chiffres, avec H, K, M ou G pour virgule',
  ),
  'format.emission': m(
    'Three to five symbols of Appendix 1',
    'De tres a cinco símbolos del Apéndice 1',
    'Trois à cinq symboles de l’Appendice 1',
  ),
};
