import { m } from '../phrase.ts';

export const SHEET_FINDINGS = {
  'missing-item.column': m(
    '{item} is needed{count, plural, =0 {} one { by # row} other { by # rows}}{why, select, none {} other { {why}}}, and no column gives it. Add --set {column}=VALUE, or --column {column}=HEADER.',
    'Se necesita {item}{count, plural, =0 {} one { en # fila} other { en # filas}}{why, select, none {} other { {why}}}, y ninguna columna lo da. Añada --set {column}=VALOR, o --column {column}=ENCABEZADO.',
    'Il faut {item}{count, plural, =0 {} one { pour # ligne} other { pour # lignes}}{why, select, none {} other { {why}}}, et aucune colonne ne le donne. Ajoutez --set {column}=VALEUR, ou --column {column}=EN-TÊTE.',
  ),
  'missing-item.area': m(
    '{item} is not given, and our map has no area at this place: it may be at sea. Give it with --column {column}=HEADER or --set {column}=VALUE.',
    'Falta {item}, y nuestro mapa no tiene zona en este lugar: puede estar en el mar. Indíquelo con --column {column}=ENCABEZADO o --set {column}=VALOR.',
    'Il manque {item}, et notre carte n’a pas de zone à cet endroit, qui est peut-être en mer. Donnez-le avec --column {column}=EN-TÊTE ou --set {column}=VALEUR.',
  ),
  'unreadable-cell.number': m(
    '{key}: “{value}” is not a number.',
    '{key}: «{value}» no es un número.',
    '{key} : « {value} » n’est pas un nombre.',
  ),
  'unreadable-cell.unit': m(
    '{key}: “{value}” ends in “{unit}”, which is not one of its units ({allowed}).',
    '{key}: «{value}» termina en «{unit}», que no es una de sus unidades ({allowed}).',
    '{key} : « {value} » finit par « {unit} », qui n’est pas l’une de ses unités ({allowed}).',
  ),
  'unreadable-cell.power': m(
    '{key}: {value} is not above zero, so it has no value in decibels.',
    '{key}: {value} no es mayor que cero, así que no tiene valor en decibelios.',
    '{key} : {value} n’est pas supérieur à zéro, et n’a donc pas de valeur en décibels.',
  ),
  'unreadable-cell.coordinate': m(
    '{key}: “{value}” is not a {axis} in any spelling that is known.',
    '{key}: «{value}» no es una {axis, select, longitude {longitud} other {latitud}} en ninguna forma conocida.',
    '{key} : « {value} » n’est une {axis} sous aucune forme connue.',
  ),
  'unreadable-cell.axis': m(
    '{key}: “{value}” has a letter that a {axis} cannot have. Are the two columns swapped?',
    '{key}: «{value}» lleva una letra que una {axis, select, longitude {longitud} other {latitud}} no puede llevar. ¿Están intercambiadas las dos columnas?',
    '{key} : « {value} » porte une lettre qu’une {axis} ne peut porter. Les deux colonnes sont-elles inversées ?',
  ),
  'unreadable-cell.date': m(
    '{key}: “{value}” is not a real date{order, select, dmy { with the day first} mdy { with the month first} other {}}.',
    '{key}: «{value}» no es una fecha real{order, select, dmy { con el día primero} mdy { con el mes primero} other {}}.',
    '{key} : « {value} » n’est pas une date réelle{order, select, dmy { avec le jour en premier} mdy { avec le mois en premier} other {}}.',
  ),
  'unreadable-cell.time': m(
    '{key}: “{value}” is not a time from 00:00 to 24:00 in whole minutes.',
    '{key}: «{value}» no es una hora entre 00:00 y 24:00 en minutos enteros.',
    '{key} : « {value} » n’est pas une heure de 00:00 à 24:00 en minutes entières.',
  ),
  'unreadable-cell.designator': m(
    '“{value}” is not a designation of emission: a bandwidth of four characters, then the class, as in 30M0D7W.',
    '«{value}» no es una denominación de emisión: una anchura de banda de cuatro caracteres y luego la clase, como en 30M0D7W.',
    '« {value} » n’est pas une désignation d’émission : une largeur de bande de quatre caractères, puis la classe, comme dans 30M0D7W.',
  ),
  'unreadable-cell.country': m(
    '{key}: “{value}” is not the ISO code of a country that is one ITU area.',
    '{key}: «{value}» no es el código ISO de un país que sea una sola zona de la UIT.',
    '{key} : « {value} » n’est pas le code ISO d’un pays formant une seule zone de l’UIT.',
  ),
  'unreadable-cell.formula': m(
    '{key}: the cell holds a formula that was saved without its result. Open the workbook and save it again.',
    '{key}: la celda tiene una fórmula que se guardó sin su resultado. Abra el libro y guárdelo de nuevo.',
    '{key} : la cellule contient une formule enregistrée sans son résultat. Ouvrez le classeur et enregistrez-le de nouveau.',
  ),
  'unreadable-cell.garbled': m(
    '{key}: “{value}” looks like “{right}” opened in the wrong encoding. Type it again.',
    '{key}: «{value}» parece «{right}» abierto con una codificación equivocada. Escríbalo de nuevo.',
    '{key} : « {value} » ressemble à « {right} » ouvert dans le mauvais encodage. Saisissez-le de nouveau.',
  ),
  'unreadable-cell.error': m(
    '{key}: the cell holds a spreadsheet’s error ({value}), and no value.',
    '{key}: la celda tiene un error de la hoja de cálculo ({value}), y ningún valor.',
    '{key} : la cellule contient une erreur du tableur ({value}), et aucune valeur.',
  ),
  'unreadable-cell.other': m(
    'This column holds a section’s other keys in JSON, and “{value}” is not that.',
    'Esta columna guarda en JSON las demás claves de una sección, y «{value}» no lo es.',
    'Cette colonne contient en JSON les autres clés d’une section, ce que « {value} » n’est pas.',
  ),
  'ambiguous-cell.number': m(
    '{key}: “{value}” can mean {first} or {second}, and its column does not tell which. Add --decimal comma or --decimal point.',
    '{key}: «{value}» puede ser {first} o {second}, y su columna no lo aclara. Añada --decimal comma o --decimal point.',
    '{key} : « {value} » peut valoir {first} ou {second}, et sa colonne ne tranche pas. Ajoutez --decimal comma ou --decimal point.',
  ),
  'ambiguous-cell.date': m(
    '{key}: “{value}” can mean {first} or {second}, and its column does not tell which. Add --dates dmy or --dates mdy.',
    '{key}: «{value}» puede ser {first} o {second}, y su columna no lo aclara. Añada --dates dmy o --dates mdy.',
    '{key} : « {value} » peut valoir {first} ou {second}, et sa colonne ne tranche pas. Ajoutez --dates dmy ou --dates mdy.',
  ),
  'ambiguous-cell.century': m(
    '{key}: “{value}” has a year of two digits, so its century would be a guess. Save the dates with four.',
    '{key}: «{value}» tiene un año de dos cifras, así que habría que adivinar el siglo. Guarde las fechas con cuatro.',
    '{key} : « {value} » a une année à deux chiffres, dont il faudrait deviner le siècle. Enregistrez les dates avec quatre.',
  ),
  'ambiguous-cell.serial': m(
    '{key}: {value} looks like a spreadsheet’s number for a date, and a CSV file does not say which day that counts from. Format the column as dates and save it again.',
    '{key}: {value} parece el número con que una hoja de cálculo guarda una fecha, y un CSV no dice desde qué día se cuenta. Dé formato de fecha a la columna y guarde de nuevo.',
    '{key} : {value} ressemble au numéro de série d’une date, et un fichier CSV ne dit pas à partir de quel jour il compte. Mettez la colonne au format date et enregistrez de nouveau.',
  ),
  'ambiguous-cell.unit': m(
    '{key}: {value} has no unit, and none is given for column {column}. Add --unit {key}=UNIT.',
    '{key}: {value} no tiene unidad, y no se da ninguna para la columna {column}. Añada --unit {key}=UNIDAD.',
    '{key} : {value} n’a pas d’unité, et aucune n’est donnée pour la colonne {column}. Ajoutez --unit {key}=UNITÉ.',
  ),
  'ambiguous-cell.hemisphere': m(
    '{key}: column {column} has no hemisphere{count, plural, =0 {} one { in # row} other { in # rows}}. “{value}” has neither a sign nor a letter. Add {axis, select, longitude {--hemisphere E or --hemisphere W} other {--hemisphere N or --hemisphere S}}.',
    '{key}: la columna {column} no indica el hemisferio{count, plural, =0 {} one { en # fila} other { en # filas}}. «{value}» no lleva signo ni letra. Añada {axis, select, longitude {--hemisphere E o --hemisphere W} other {--hemisphere N o --hemisphere S}}.',
    '{key} : la colonne {column} n’indique pas l’hémisphère{count, plural, =0 {} one { dans # ligne} other { dans # lignes}}. « {value} » n’a ni signe ni lettre. Ajoutez {axis, select, longitude {--hemisphere E ou --hemisphere W} other {--hemisphere N ou --hemisphere S}}.',
  ),
  'ambiguous-cell.digits': m(
    '{key}: {value} may have lost leading zeros, and the table does not tell whether it ends in seconds or in minutes. Add --digits dms or --digits dm.',
    '{key}: {value} puede haber perdido ceros a la izquierda, y la tabla no aclara si termina en segundos o en minutos. Añada --digits dms o --digits dm.',
    '{key} : {value} a peut-être perdu des zéros en tête, et le tableau ne dit pas s’il finit par des secondes ou des minutes. Ajoutez --digits dms ou --digits dm.',
  ),
  'changed-value.transliterated': m(
    '{key}: “{value}” has characters that ISO-8859-1 lacks, and is written as “{right}”.',
    '{key}: «{value}» tiene caracteres que faltan en ISO-8859-1, y se escribe «{right}».',
    '{key} : « {value} » a des caractères absents d’ISO-8859-1, et devient « {right} ».',
  ),
  'changed-value.shortened': m(
    '{key}: “{value}” is too long, and is written as “{right}”.',
    '{key}: «{value}» es demasiado largo, y se escribe «{right}».',
    '{key} : « {value} » est trop long, et devient « {right} ».',
  ),
  'changed-value.midnight': m(
    '{key}: a period cannot end at {value}, so it is written as 24:00.',
    '{key}: un periodo no puede terminar a las {value}, así que se escribe 24:00.',
    '{key} : une période ne peut finir à {value}, donc elle finit à 24:00.',
  ),
  'changed-value.scientific': m(
    '{key}: {value} is how a spreadsheet shortens a long number. Digits may have been lost when it was saved.',
    '{key}: {value} es la forma en que una hoja de cálculo abrevia un número largo. Pueden haberse perdido cifras al guardar.',
    '{key} : {value} est la façon dont un tableur abrège un long nombre. Des chiffres ont pu se perdre à l’enregistrement.',
  ),
  'row-conflict.item': m(
    '{key} is “{value}” here and “{first}” in {cell}, but both rows are one assignment. Correct one, or add --prefer {key}=first (or last, lowest, highest).',
    '{key} vale «{value}» aquí y «{first}» en {cell}, pero ambas filas son una sola asignación. Corrija una, o añada --prefer {key}=first (o last, lowest, highest).',
    '{key} vaut « {value} » ici et « {first} » en {cell}, mais les deux lignes sont une seule assignation. Corrigez-en une, ou ajoutez --prefer {key}=first (ou last, lowest, highest).',
  ),
  'row-conflict.power': m(
    'This row repeats the path of {cell} with another power: {value} against {first} dBW. Correct one, or add --prefer power=highest (or lowest, first, last, all).',
    'Esta fila repite el trayecto de {cell} con otra potencia: {value} frente a {first} dBW. Corrija una, o añada --prefer power=highest (o lowest, first, last, all).',
    'Cette ligne répète le trajet de {cell} avec une autre puissance : {value} contre {first} dBW. Corrigez-en une, ou ajoutez --prefer power=highest (ou lowest, first, last, all).',
  ),
  'row-conflict.same-place': m(
    'The receiver is placed on its transmitter, as if its own position were not known. If it is really there, put “same-place: keep” in the mapping.',
    'El receptor está situado sobre su transmisor, como si no se conociera su posición. Si de verdad está ahí, ponga «same-place: keep» en la correspondencia.',
    'Le récepteur est placé sur son émetteur, comme si sa position était inconnue. S’il s’y trouve vraiment, mettez « same-place: keep » dans la correspondance.',
  ),
  'row-conflict.head': m(
    '{key} is “{value}” here, but a file has one HEAD, which says “{first}”.',
    '{key} vale «{value}» aquí, pero un fichero tiene un solo HEAD, que dice «{first}».',
    '{key} vaut « {value} » ici, mais un fichier n’a qu’un HEAD, qui dit « {first} ».',
  ),
  'unmatched-row.cells': m(
    'This row has {found} cells where the table has {wanted}. A separator inside a value has probably shifted the rest.',
    'Esta fila tiene {found} celdas y la tabla {wanted}. Es probable que un separador dentro de un valor haya desplazado el resto.',
    'Cette ligne a {found} cellules alors que le tableau en a {wanted}. Un séparateur dans une valeur a sans doute décalé le reste.',
  ),
  'unmatched-row.join': m(
    '“{value}” matches no row of the sheet {sheet}.',
    '«{value}» no corresponde a ninguna fila de la hoja {sheet}.',
    '« {value} » ne correspond à aucune ligne de la feuille {sheet}.',
  ),
  'unmatched-row.orphan': m(
    'The reference “{value}” belongs to no row of the NOTICE sheet.',
    'La referencia «{value}» no pertenece a ninguna fila de la hoja NOTICE.',
    'La référence « {value} » n’appartient à aucune ligne de la feuille NOTICE.',
  ),
  'unmatched-row.antenna': m(
    'Nothing says which of its notice’s antennas this row belongs to. Number them in a column “antenna” on both sheets.',
    'Nada indica a cuál de las antenas de su notificación pertenece esta fila. Numérelas en una columna «antenna» de ambas hojas.',
    'Rien n’indique à quelle antenne de sa fiche cette ligne appartient. Numérotez-les dans une colonne « antenna » des deux feuilles.',
  ),
  'unmatched-row.ordinal': m(
    'The column “{column}” needs a whole number here, to tie this row to its section.',
    'La columna «{column}» necesita aquí un número entero, que une esta fila a su sección.',
    'La colonne « {column} » demande ici un nombre entier, qui lie cette ligne à sa section.',
  ),
  'unmatched-row.none': m(
    'The table has no rows below its header, or the filter leaves none.',
    'La tabla no tiene filas bajo su encabezado, o el filtro no deja ninguna.',
    'Le tableau n’a pas de ligne sous son en-tête, ou le filtre n’en laisse aucune.',
  ),
  'unused-data.columns': m(
    'These columns are not keys, and were not read: {names}.',
    'Estas columnas no son claves y no se leyeron: {names}.',
    'Ces colonnes ne sont pas des clés et n’ont pas été lues : {names}.',
  ),
  'unused-data.sheets': m(
    'These sheets were not read: {names}.',
    'Estas hojas no se leyeron: {names}.',
    'Ces feuilles n’ont pas été lues : {names}.',
  ),
  'unused-data.sibling': m(
    'This row is left out with row {row}, which is part of the same notice and has an error.',
    'Esta fila se excluye junto con la fila {row}, que forma parte de la misma notificación y tiene un error.',
    'Cette ligne est écartée avec la ligne {row}, qui fait partie de la même fiche et contient une erreur.',
  ),
  'unused-data.head': m(
    'This row is left out because the file’s HEAD has an error.',
    'Esta fila se excluye porque el HEAD del fichero tiene un error.',
    'Cette ligne est écartée parce que le HEAD du fichier contient une erreur.',
  ),
  'tail-count': m(
    'The TAIL sheet says {value} notices, but the NOTICE sheet has {found}.',
    'La hoja TAIL dice {value} notificaciones, pero la hoja NOTICE tiene {found}.',
    'La feuille TAIL annonce {value} fiches, mais la feuille NOTICE en a {found}.',
  ),
};
