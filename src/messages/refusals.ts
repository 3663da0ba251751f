import { m } from './phrase.ts';

/** Reasons why a job cannot be done at all. */
export const REFUSALS = {
  'limit.lineBytes': m(
    'Line {line} or a value on it is longer than the limit of {limit, number} bytes.',
    'La línea {line} o uno de sus valores supera el límite de {limit, number} bytes.',
    'La ligne {line} ou l’une de ses valeurs dépasse la limite de {limit, number} octets.',
  ),
  'limit.depth': m(
    'At line {line}, sections are nested deeper than the limit of {limit}.',
    'En la línea {line}, las secciones se anidan más que el límite de {limit}.',
    'À la ligne {line}, l’imbrication des sections dépasse la limite de {limit}.',
  ),
  'limit.noticeLines': m(
    'At line {line}, one section has more than the limit of {limit, number} lines.',
    'En la línea {line}, una sección supera el límite de {limit, number} líneas.',
    'À la ligne {line}, une section dépasse la limite de {limit, number} lignes.',
  ),
  'limit.noticeBytes': m(
    'At line {line}, one section is larger than the limit of {mebibytes} MiB.',
    'En la línea {line}, una sección supera el límite de {mebibytes} MiB.',
    'À la ligne {line}, une section dépasse la limite de {mebibytes} Mio.',
  ),
  'limit.jsonBytes': m(
    'The JSON file is larger than the limit of {mebibytes} MiB. The text form has no such limit.',
    'El fichero JSON supera el límite de {mebibytes} MiB. La forma de texto no tiene ese límite.',
    'Le fichier JSON dépasse la limite de {mebibytes} Mio. La forme texte n’a pas cette limite.',
  ),
  'limit.zipBytes': m(
    'The archive is larger than the limit of {mebibytes} MiB. Unpack it first.',
    'El archivo supera el límite de {mebibytes} MiB. Descomprímalo antes.',
    'L’archive dépasse la limite de {mebibytes} Mio. Extrayez-la d’abord.',
  ),
  'limit.zipMembers': m(
    'The archive has more than the limit of {limit, number} members.',
    'El archivo supera el límite de {limit, number} elementos.',
    'L’archive dépasse la limite de {limit, number} éléments.',
  ),
  'limit.zipExpandedBytes': m(
    'The archive expands beyond the limit of {mebibytes} MiB. Unpack it first.',
    'Descomprimido, el archivo supera el límite de {mebibytes} MiB. Descomprímalo antes.',
    'Une fois extraite, l’archive dépasse la limite de {mebibytes} Mio. Extrayez-la d’abord.',
  ),
  'limit.zipRatio': m(
    'The archive expands beyond the limit of {limit} times its size. If it is genuine, unpack it first.',
    'El archivo se expande más del límite de {limit} veces su tamaño. Si es legítimo, descomprímalo antes.',
    'L’archive dépasse la limite de {limit} fois sa taille une fois extraite. Si elle est légitime, extrayez-la d’abord.',
  ),
  'limit.editedBytes': m(
    'This job holds the whole file in memory, and the file is larger than the limit of {mebibytes} MiB. Split it.',
    'Esta tarea carga todo el fichero en memoria, y este supera el límite de {mebibytes} MiB. Divídalo.',
    'Cette tâche charge tout le fichier en mémoire, et il dépasse la limite de {mebibytes} Mio. Scindez-le.',
  ),
  'limit.sheetBytes': m(
    'The spreadsheet is larger than the limit of {mebibytes} MiB.',
    'La hoja de cálculo supera el límite de {mebibytes} MiB.',
    'Le tableur dépasse la limite de {mebibytes} Mio.',
  ),
  'limit.workbookExpandedBytes': m(
    'The workbook expands beyond the limit of {mebibytes} MiB. Save it as CSV.',
    'Descomprimido, el libro supera el límite de {mebibytes} MiB. Guárdelo como CSV.',
    'Une fois extrait, le classeur dépasse la limite de {mebibytes} Mio. Enregistrez-le en CSV.',
  ),
  'limit.sheetCells': m(
    'The spreadsheet has more than the limit of {limit, number} cells.',
    'La hoja de cálculo supera el límite de {limit, number} celdas.',
    'Le tableur dépasse la limite de {limit, number} cellules.',
  ),
  'limit.sheetColumns': m(
    'The spreadsheet has more than the limit of {limit, number} columns.',
    'La hoja de cálculo supera el límite de {limit, number} columnas.',
    'Le tableur dépasse la limite de {limit, number} colonnes.',
  ),
  'limit.mappingBytes': m(
    'The mapping is larger than the limit of {mebibytes} MiB.',
    'El fichero de correspondencias supera el límite de {mebibytes} MiB.',
    'Le fichier de correspondance dépasse la limite de {mebibytes} Mio.',
  ),
  'refusal.later-json': m(
    'This JSON file is of version {version}, from a later fxmkit. Update fxmkit to read it.',
    'Este fichero JSON es de la versión {version}, de un fxmkit posterior. Actualice fxmkit para leerlo.',
    'Ce fichier JSON est en version {version}, d’un fxmkit plus récent. Mettez fxmkit à jour pour le lire.',
  ),
  'refusal.not-a-line': m(
    '“{key}” (line {line}) cannot be written as one key=value line: it holds a line break or an unusable name.',
    '«{key}» (línea {line}) no cabe en una línea clave=valor: contiene un salto de línea o un nombre inutilizable.',
    '« {key} » (ligne {line}) ne tient pas sur une ligne clé=valeur : il contient un saut de ligne ou un nom inutilisable.',
  ),
  'refusal.not-latin1': m(
    '“{text}” cannot be written in ISO-8859-1. Change it, or let fxm fix --unsafe transliterate it.',
    '«{text}» no puede escribirse en ISO-8859-1. Cámbielo, o deje que fxm fix --unsafe lo translitere.',
    '« {text} » ne peut pas s’écrire en ISO-8859-1. Modifiez-le, ou laissez fxm fix --unsafe le translittérer.',
  ),
  'refusal.not-xml': m(
    '“{key}” (line {line}) holds a control character that XML cannot carry.',
    '«{key}» (línea {line}) contiene un carácter de control que XML no admite.',
    '« {key} » (ligne {line}) contient un caractère de commande que XML n’admet pas.',
  ),
  'refusal.table-column': m(
    'The table {table} needs a column “{column}”.',
    'El cuadro {table} necesita una columna «{column}».',
    'Le tableau {table} doit avoir une colonne « {column} ».',
  ),
  'refusal.table-number': m(
    'In the table {table}, column “{column}” holds “{value}” where a number is needed.',
    'En el cuadro {table}, la columna «{column}» contiene «{value}» en lugar de un número.',
    'Dans le tableau {table}, la colonne « {column} » contient « {value} » au lieu d’un nombre.',
  ),
  'refusal.table-json': m(
    '{path} is not a JSON list of Article 5 bands.',
    '{path} no es una lista JSON de bandas del Artículo 5.',
    '{path} n’est pas une liste JSON de bandes de l’Article 5.',
  ),
  'refusal.no-tables': m(
    '{path} holds none of the tables that can be replaced: {names}.',
    '{path} no contiene ninguno de los cuadros sustituibles: {names}.',
    '{path} ne contient aucun des tableaux remplaçables : {names}.',
  ),
  'refusal.file': m(
    '{path}: {code, select, ENOENT {there is no such file or folder} EACCES {permission is denied} EPERM {permission is denied} EISDIR {it is a folder, not a file} ENOTDIR {it is not a folder} ENOSPC {the disk is full} EDQUOT {the disk is full} EFBIG {the disk cannot hold a file this large} EROFS {the disk is read-only} EBUSY {another program has it open} other {the system reports {code}}}.',
    '{path}: {code, select, ENOENT {no existe ese fichero o carpeta} EACCES {permiso denegado} EPERM {permiso denegado} EISDIR {es una carpeta, no un fichero} ENOTDIR {no es una carpeta} ENOSPC {el disco está lleno} EDQUOT {el disco está lleno} EFBIG {el disco no admite un fichero tan grande} EROFS {el disco es de solo lectura} EBUSY {otro programa lo tiene abierto} other {el sistema indica {code}}}.',
    '{path} : {code, select, ENOENT {ce fichier ou dossier n’existe pas} EACCES {accès refusé} EPERM {accès refusé} EISDIR {c’est un dossier, pas un fichier} ENOTDIR {ce n’est pas un dossier} ENOSPC {le disque est plein} EDQUOT {le disque est plein} EFBIG {le disque n’accepte pas un si gros fichier} EROFS {le disque est en lecture seule} EBUSY {un autre programme l’a ouvert} other {le système signale {code}}}.',
  ),
  'refusal.exists': m(
    '{path} already exists. Add --force to replace it.',
    '{path} ya existe. Añada --force para sustituirlo.',
    '{path} existe déjà. Ajoutez --force pour le remplacer.',
  ),
  'refusal.extension': m(
    'Cannot tell what to write from the name {path}. End it with one of: {allowed}.',
    'El nombre {path} no indica qué escribir. Termínelo en uno de: {allowed}.',
    'Le nom {path} ne dit pas quoi écrire. Terminez-le par : {allowed}.',
  ),
  'refusal.several-files': m(
    '{path} holds several files, and this job takes one. Unpack it first.',
    '{path} contiene varios ficheros, y esta tarea admite uno. Descomprímalo antes.',
    '{path} contient plusieurs fichiers, et cette tâche n’en prend qu’un. Extrayez-le d’abord.',
  ),
  'refusal.option': m(
    '“{value}” is not a value for {option}. Expected: {allowed}.',
    '«{value}» no es un valor válido para {option}. Se esperaba: {allowed}.',
    '« {value} » n’est pas une valeur de {option}. Attendu : {allowed}.',
  ),
  'refusal.needs': m('{option} is needed here.', 'Aquí se necesita {option}.', '{option} est nécessaire ici.'),
  'refusal.unknown-topic': m(
    '“{topic}” is not a rule, a key or an item number.{suggestion, select, none {} other { Did you mean {suggestion}?}} fxm explain lists them all.',
    '«{topic}» no es una regla, una clave ni un número de punto.{suggestion, select, none {} other { ¿Quería escribir {suggestion}?}} fxm explain los enumera.',
    '« {topic} » n’est ni une règle, ni une clé, ni un numéro de point.{suggestion, select, none {} other { Vouliez-vous écrire {suggestion} ?}} fxm explain en donne la liste.',
  ),
  'refusal.internal': m(
    'fxmkit met a fault of its own: {detail}. Please report it, with the file if you can.',
    'fxmkit tuvo un fallo propio: {detail}. Comuníquelo, con el fichero si es posible.',
    'fxmkit a rencontré une erreur interne : {detail}. Merci de la signaler, avec le fichier si possible.',
  ),
  'refusal.unsound': m(
    'The file’s tags or sections are damaged, so it can only be written as text. fxm check shows where.',
    'Las etiquetas o secciones del fichero están dañadas, así que solo puede escribirse como texto. fxm check indica dónde.',
    'Les balises ou sections du fichier sont endommagées : il ne peut être écrit qu’en texte. fxm check indique où.',
  ),
};
