import { m } from '../phrase.ts';

export const VALUE_FINDINGS = {
  'invalid-number': m(
    '{key} is “{value}”. Expected a number in {unit}: digits and a full stop, without the unit.',
    '{key} vale «{value}». Se esperaba un número en {unit}: cifras y punto decimal, sin la unidad.',
    '{key} vaut « {value} ». Un nombre en {unit} est attendu : chiffres et point décimal, sans l’unité.',
  ),
  'invalid-number.comma': m(
    '{key} is “{value}”. Numbers take a full stop and no grouping: {right}.',
    '{key} vale «{value}». Los números llevan punto decimal y no se agrupan: {right}.',
    '{key} vaut « {value} ». Les nombres prennent un point décimal, sans séparateur de milliers : {right}.',
  ),
  'invalid-number.ambiguous': m(
    '{key} is “{value}”, which can mean {first} or {second}.',
    '{key} vale «{value}», que puede significar {first} o {second}.',
    '{key} vaut « {value} », qui peut signifier {first} ou {second}.',
  ),
  'invalid-number.whole': m(
    '{key} is “{value}”. Expected a whole number.',
    '{key} vale «{value}». Se esperaba un número entero.',
    '{key} vaut « {value} ». Un nombre entier est attendu.',
  ),
  'invalid-date': m(
    '{key} is “{value}”. Expected a date as YYYY-MM-DD.',
    '{key} vale «{value}». Se esperaba una fecha AAAA-MM-DD.',
    '{key} vaut « {value} ». Une date AAAA-MM-JJ est attendue.',
  ),
  'invalid-date.ambiguous': m(
    '{key} is “{value}”, which can mean {first} or {second}.',
    '{key} vale «{value}», que puede significar {first} o {second}.',
    '{key} vaut « {value} », qui peut signifier {first} ou {second}.',
  ),
  'invalid-date.impossible': m(
    '{key} is {value}, a day that does not exist.',
    '{key} vale {value}, un día que no existe.',
    '{key} vaut {value}, un jour qui n’existe pas.',
  ),
  'invalid-time': m(
    '{key} is “{value}”. Expected a UTC time as hh:mm, from 00:00 to 24:00.',
    '{key} vale «{value}». Se esperaba una hora UTC hh:mm, de 00:00 a 24:00.',
    '{key} vaut « {value} ». Une heure UTC hh:mm est attendue, de 00:00 à 24:00.',
  ),
  'invalid-time.start': m(
    'A period cannot start at 24:00. Midnight at the start of the day is 00:00.',
    'Un periodo no puede empezar a las 24:00. La medianoche inicial es 00:00.',
    'Une période ne peut pas commencer à 24:00. Minuit en début de journée s’écrit 00:00.',
  ),
  'invalid-time.end': m(
    'A period cannot end at 00:00. Midnight at the end of the day is 24:00.',
    'Un periodo no puede terminar a las 00:00. La medianoche final es 24:00.',
    'Une période ne peut pas finir à 00:00. Minuit en fin de journée s’écrit 24:00.',
  ),
  'invalid-coordinate': m(
    '{key} is “{value}”. Expected a sign and {axis, select, longitude {DDDMMSS, such as -0034200} other {DDMMSS, such as +402500}}.',
    '{key} vale «{value}». Se esperaba un signo y {axis, select, longitude {GGGMMSS, como -0034200} other {GGMMSS, como +402500}}.',
    '{key} vaut « {value} ». Il faut un signe et {axis, select, longitude {DDDMMSS, comme -0034200} other {DDMMSS, comme +402500}}.',
  ),
  'invalid-coordinate.sign': m(
    '{key} is {value}, with no sign. Start with {axis, select, longitude {+ for east or - for west} other {+ for north or - for south}}, and keep the leading zeros.',
    '{key} vale {value}, sin signo. Empiece con {axis, select, longitude {+ para el este o - para el oeste} other {+ para el norte o - para el sur}} y conserve los ceros iniciales.',
    '{key} vaut {value}, sans signe. Commencez par {axis, select, longitude {+ pour l’est ou - pour l’ouest} other {+ pour le nord ou - pour le sud}} et gardez les zéros de tête.',
  ),
  'invalid-coordinate.sixty': m(
    '{key} is {value}, with minutes or seconds of 60 or more.',
    '{key} vale {value}, con 60 o más minutos o segundos.',
    '{key} vaut {value}, avec 60 minutes ou secondes, ou davantage.',
  ),
  'invalid-coordinate.range': m(
    '{key} is {value}, beyond {axis, select, longitude {180°} other {90°}}.',
    '{key} vale {value}, más de {axis, select, longitude {180°} other {90°}}.',
    '{key} vaut {value}, au-delà de {axis, select, longitude {180°} other {90°}}.',
  ),
  'invalid-code': m(
    '{key} is “{value}”. Expected one of: {allowed}.',
    '{key} vale «{value}». Valores admitidos: {allowed}.',
    '{key} vaut « {value} ». Valeurs admises : {allowed}.',
  ),
  'invalid-code.for-type': m(
    '{key}={value} is not allowed here in a {type} notice. Expected one of: {allowed}.',
    '{key}={value} no se admite aquí en una notificación {type}. Valores admitidos: {allowed}.',
    '{key}={value} n’est pas admis ici dans une fiche {type}. Valeurs admises : {allowed}.',
  ),
  'invalid-bandwidth': m(
    '{key} is “{value}”. Expected three digits and one of H, K, M, G, not starting with 0, K, M or G.',
    '{key} vale «{value}». Se esperaban tres cifras y una letra H, K, M o G, sin empezar por 0, K, M ni G.',
    '{key} vaut « {value} ». Il faut trois chiffres et une lettre H, K, M ou G, sans commencer par 0, K, M ni G.',
  ),
  'invalid-emission': m(
    '{key} is “{value}”: symbol {position} cannot be “{symbol}”. Expected one of: {allowed}.',
    '{key} vale «{value}»: el símbolo {position} no puede ser «{symbol}». Valores admitidos: {allowed}.',
    '{key} vaut « {value} » : le symbole {position} ne peut pas être « {symbol} ». Valeurs admises : {allowed}.',
  ),
  'invalid-emission.length': m(
    '{key} is “{value}”. A class of emission has three to five symbols, without the bandwidth.',
    '{key} vale «{value}». Una clase de emisión tiene de tres a cinco símbolos, sin la anchura de banda.',
    '{key} vaut « {value} ». Une classe d’émission compte trois à cinq symboles, sans la largeur de bande.',
  ),
  'invalid-reference': m(
    '{key} holds “{character}”. Only A-Z, 0-9, brackets, hyphen and slash are allowed.',
    '{key} contiene «{character}». Solo se admiten A-Z, 0-9, paréntesis, guion y barra.',
    '{key} contient « {character} ». Seuls A-Z, 0-9, les parenthèses, le tiret et la barre oblique sont admis.',
  ),
  'invalid-reference.space': m(
    '{key} holds a space, which the circular does not list among its characters.',
    '{key} contiene un espacio, que la carta circular no incluye entre sus caracteres.',
    '{key} contient une espace, que la lettre circulaire ne cite pas parmi ses caractères.',
  ),
  'invalid-email': m(
    '“{value}” does not look like one e-mail address.',
    '«{value}» no parece una dirección de correo electrónico.',
    '« {value} » ne ressemble pas à une adresse électronique.',
  ),
  'letter-case': m(
    '{written} was read as {right}.',
    '{written} se leyó como {right}.',
    '{written} a été lu comme {right}.',
  ),
  'impossible-value': m(
    '{key} is {value}, which is impossible. It must be {range}.',
    '{key} vale {value}, lo que es imposible. Debe ser un valor {range}.',
    '{key} vaut {value}, ce qui est impossible. Il faut une valeur {range}.',
  ),
  'impossible-value.adaptive': m(
    '{key} is {value} MHz, but T17 notices stop at 28 MHz.',
    '{key} vale {value} MHz, pero las notificaciones T17 llegan hasta 28 MHz.',
    '{key} vaut {value} MHz, mais les fiches T17 s’arrêtent à 28 MHz.',
  ),
  'unusual-value': m(
    '{key} is {value}. It is usually {range}.',
    '{key} vale {value}. Lo habitual es un valor {range}.',
    '{key} vaut {value}. On attend d’ordinaire une valeur {range}.',
  ),
  'unusual-value.length': m(
    '{key} has {length} characters. ITU is thought to take {max} at most.',
    '{key} tiene {length} caracteres. Se cree que la UIT admite {max} como máximo.',
    '{key} compte {length} caractères. L’UIT en admettrait {max} au plus.',
  ),
  'unusual-value.list': m(
    '{key} is “{value}”. The symbols that we know are: {allowed}.',
    '{key} vale «{value}». Los símbolos conocidos son: {allowed}.',
    '{key} vaut « {value} ». Les symboles connus sont : {allowed}.',
  ),
  'unusual-value.call-sign': m(
    '“{value}” is not one call sign of letters and digits. Give each call sign on a line of its own.',
    '«{value}» no es un distintivo de llamada de letras y cifras. Ponga cada distintivo en su propia línea.',
    '« {value} » n’est pas un indicatif d’appel fait de lettres et de chiffres. Mettez chaque indicatif sur sa propre ligne.',
  ),
  'too-long': m(
    '{key} has {length} characters, and may have {max}.',
    '{key} tiene {length} caracteres, y puede tener {max}.',
    '{key} compte {length} caractères, pour {max} permis.',
  ),
  'missing-sign': m(
    '{key} is {value}, without the + or - that the 1999 edition asks for.',
    '{key} vale {value}, sin el signo + o - que pide la edición de 1999.',
    '{key} vaut {value}, sans le signe + ou - que demande l’édition de 1999.',
  ),
  'float-noise': m(
    '{key} is {value}, with a spreadsheet’s stray digits. It stands for {right}.',
    '{key} vale {value}, con cifras espurias de una hoja de cálculo. Equivale a {right}.',
    '{key} vaut {value}, avec des chiffres parasites de tableur. Cela correspond à {right}.',
  ),
  'wrong-edition': m(
    '{value} belongs to the other edition. {edition, select, current {Today} other {In 1999}} it is spelled {right}.',
    '{value} es de la otra edición. {edition, select, current {Hoy} other {En la de 1999}} se escribe {right}.',
    '{value} relève de l’autre édition. {edition, select, current {Aujourd’hui} other {Dans celle de 1999}}, on écrit {right}.',
  ),
  'wrong-edition.abolished': m(
    'The procedure of {value} has been abolished.',
    'El procedimiento {value} se ha suprimido.',
    'La procédure {value} a été abrogée.',
  ),
  'unknown-administration': m(
    '“{value}” is not the ITU symbol of an administration.{hint}',
    '«{value}» no es el símbolo UIT de una administración.{hint}',
    '« {value} » n’est pas le symbole UIT d’une administration.{hint}',
  ),
  'unknown-administration.area': m(
    '{value} ({name}) is a geographical area, not an administration.{administration, select, none {} other { Its administration is {administration}.}}',
    '{value} ({name}) es una zona geográfica, no una administración.{administration, select, none {} other { Su administración es {administration}.}}',
    '{value} ({name}) est une zone géographique, non une administration.{administration, select, none {} other { Son administration est {administration}.}}',
  ),
  'unknown-area': m(
    '“{value}” is not the ITU symbol of a geographical area.{hint}',
    '«{value}» no es el símbolo UIT de una zona geográfica.{hint}',
    '« {value} » n’est pas le symbole UIT d’une zone géographique.{hint}',
  ),
  'doubtful-symbol': m(
    '{value} ({name}) has been withdrawn, in favour of {successors}.',
    '{value} ({name}) se ha retirado; lo sustituye: {successors}.',
    '{value} ({name}) a été retiré au profit de {successors}.',
  ),
  'doubtful-symbol.special': m(
    '{value} is a special symbol, not an ordinary administration or area.',
    '{value} es un símbolo especial, no una administración o zona ordinaria.',
    '{value} est un symbole spécial, non une administration ou une zone ordinaire.',
  ),
  'unknown-zone': m(
    '“{value}” is not in our list of zones, which is incomplete.',
    '«{value}» no figura en nuestra lista de zonas, que está incompleta.',
    '« {value} » ne figure pas dans notre liste de zones, qui est incomplète.',
  ),
  'unknown-zone.area': m(
    '{value} is a geographical area. In the 1999 edition it goes with COUNTRY, not ZONE.',
    '{value} es una zona geográfica. En la edición de 1999 va con COUNTRY, no con ZONE.',
    '{value} est une zone géographique. Dans l’édition de 1999, elle va avec COUNTRY et non ZONE.',
  ),
  'unknown-channel': m(
    '{value} is not a duplex channel of Appendix 17, on which Appendix 25 is built.',
    '{value} no es un canal dúplex del Apéndice 17, en el que se basa el Apéndice 25.',
    '{value} n’est pas une voie duplex de l’Appendice 17, sur lequel repose l’Appendice 25.',
  ),
  'unknown-channel.calling': m(
    'Channel {value} is for calling or distress, and is thought to carry no allotments.',
    'El canal {value} es de llamada o socorro, y se cree que no lleva adjudicaciones.',
    'La voie {value} sert à l’appel ou à la détresse, et ne porterait aucun allotissement.',
  ),
  'unknown-channel.ge85': m(
    'Channel {value} is not in our GE85 list, which has only the telephony channels.',
    'El canal {value} no figura en nuestra lista GE85, que solo tiene los canales de telefonía.',
    'La voie {value} ne figure pas dans notre liste GE85, limitée aux voies téléphoniques.',
  ),
  'unknown-agency': m(
    '{key}={value} is not listed for {administration} in the Table 12A/12B that you supplied.',
    '{key}={value} no figura para {administration} en el Cuadro 12A/12B que usted facilitó.',
    '{key}={value} ne figure pas pour {administration} dans le Tableau 12A/12B que vous avez fourni.',
  ),
  'unknown-agency.form': m(
    '{key} is “{value}”. Expected a symbol of one to three letters or digits.',
    '{key} vale «{value}». Se esperaba un símbolo de una a tres letras o cifras.',
    '{key} vaut « {value} ». Il faut un symbole d’un à trois caractères, lettres ou chiffres.',
  ),
  'unusual-value.year': m(
    '{key} is {value}, which is before there was radio.',
    '{key} es {value}, anterior a la existencia de la radio.',
    '{key} vaut {value}, avant que la radio n’existe.',
  ),
};
