import { m } from '../phrase.ts';

export const SYNTAX_FINDINGS = {
  'unreadable-file.kind': m(
    'This is not a notice file: {kind}.',
    'No es un fichero de notificaciones: {kind}.',
    'Ce n’est pas un fichier de fiches de notification : {kind}.',
  ),
  'unreadable-file.syntax': m(
    'The {form} is damaged or cut short here ({detail}). Nothing after this point was read.',
    'El {form} está dañado o cortado aquí ({detail}). No se leyó nada a partir de este punto.',
    'Le {form} est endommagé ou tronqué ici ({detail}). La suite n’a pas été lue.',
  ),
  'unreadable-file.root': m(
    'This XML starts with <{name}>, and a notice file starts with <ENOTICE>.',
    'Este XML empieza por <{name}>, y un fichero de notificaciones empieza por <ENOTICE>.',
    'Ce XML commence par <{name}>, alors qu’un fichier de fiches commence par <ENOTICE>.',
  ),
  'unreadable-file.entities': m(
    'This XML declares entities, which notice files never need and which are not read.',
    'Este XML declara entidades, que un fichero de notificaciones no necesita y que no se leen.',
    'Ce XML déclare des entités, inutiles dans un fichier de fiches et jamais lues.',
  ),
  'unreadable-file.json': m(
    'This JSON is not in fxmkit’s form: an object with "head", "notices" and "tail".',
    'Este JSON no tiene la forma de fxmkit: un objeto con "head", "notices" y "tail".',
    'Ce JSON n’a pas la forme de fxmkit : un objet avec "head", "notices" et "tail".',
  ),
  'unreadable-file.zip': m(
    'The zip archive is damaged or cut short.',
    'El archivo zip está dañado o cortado.',
    'L’archive zip est endommagée ou tronquée.',
  ),
  'unreadable-file.password': m(
    'This file is protected by a password.',
    'Este fichero está protegido con contraseña.',
    'Ce fichier est protégé par un mot de passe.',
  ),
  'file-structure.no-head': m(
    'The file has no <HEAD> section.',
    'El fichero no tiene sección <HEAD>.',
    'Le fichier n’a pas de section <HEAD>.',
  ),
  'file-structure.no-notice': m(
    'The file holds no notice.',
    'El fichero no contiene ninguna notificación.',
    'Le fichier ne contient aucune fiche.',
  ),
  'file-structure.no-tail': m(
    'The file has no <TAIL> section. It may have been cut short.',
    'El fichero no tiene sección <TAIL>. Puede que esté cortado.',
    'Le fichier n’a pas de section <TAIL>. Il est peut-être tronqué.',
  ),
  'file-structure.late-head': m(
    '<HEAD> must come first.',
    '<HEAD> debe ir al principio.',
    '<HEAD> doit venir en premier.',
  ),
  'file-structure.early-tail': m(
    '<TAIL> must come last, but notices follow it.',
    '<TAIL> debe ir al final, pero le siguen notificaciones.',
    '<TAIL> doit venir en dernier, mais des fiches le suivent.',
  ),
  'file-structure.repeated': m(
    'A second <{key}>. Two files may have been pasted together.',
    'Hay un segundo <{key}>. Puede que se hayan pegado dos ficheros.',
    'Un second <{key}>. Deux fichiers ont peut-être été mis bout à bout.',
  ),
  'unbalanced-tag.unopened': m(
    '</{name}> has no <{name}> before it.',
    '</{name}> no va precedido de <{name}>.',
    '</{name}> n’est précédé d’aucun <{name}>.',
  ),
  'unbalanced-tag.unclosed': m(
    '<{name}> is never closed: </{name}> is missing at or before line {before}.',
    '<{name}> no se cierra: falta </{name}> en la línea {before} o antes.',
    '<{name}> n’est pas fermé : il manque </{name}> à la ligne {before} ou avant.',
  ),
  'unbalanced-tag.cut-short': m(
    'The file is cut short: it ends inside the <{name}> that starts on line {start}.',
    'El fichero está cortado: termina dentro del <{name}> que empieza en la línea {start}.',
    'Le fichier est tronqué : il s’arrête dans le <{name}> ouvert à la ligne {start}.',
  ),
  'malformed-line': m(
    '“{text}” is neither a tag nor key=value.',
    '«{text}» no es una etiqueta ni clave=valor.',
    '« {text} » n’est ni une balise ni clé=valeur.',
  ),
  'file-encoding': m(
    'The file is saved as {encoding}. It was read correctly, but ITU asks for ISO-8859-1.',
    'El fichero está guardado en {encoding}. Se leyó bien, pero la UIT pide ISO-8859-1.',
    'Le fichier est enregistré en {encoding}. Il a été bien lu, mais l’UIT demande ISO-8859-1.',
  ),
  'character-set': m(
    '{key} holds “{character}” ({code}), which ISO-8859-1 lacks.',
    '{key} contiene «{character}» ({code}), que no existe en ISO-8859-1.',
    '{key} contient « {character} » ({code}), absent d’ISO-8859-1.',
  ),
  'character-set.control': m(
    '{key} holds a line break or another control character ({code}).',
    '{key} contiene un salto de línea u otro carácter de control ({code}).',
    '{key} contient un saut de ligne ou un autre caractère de commande ({code}).',
  ),
  indentation: m(
    'Lines are indented. They were read, but tags and keys should start in the first column.',
    'Hay líneas con sangría. Se leyeron, pero las etiquetas y claves deberían empezar en la primera columna.',
    'Des lignes sont en retrait. Elles ont été lues, mais balises et clés devraient commencer en première colonne.',
  ),
  'outside-text': m(
    'There is text before <HEAD> or after </TAIL>. It is no part of the notices.',
    'Hay texto antes de <HEAD> o después de </TAIL>. No forma parte de las notificaciones.',
    'Il y a du texte avant <HEAD> ou après </TAIL>. Il ne fait pas partie des fiches.',
  ),
  'unknown-key': m(
    '{key} is not a key of the circular.',
    '{key} no es una clave de la carta circular.',
    '{key} n’est pas une clé de la lettre circulaire.',
  ),
  'unknown-key.near': m(
    '{key} is not a key of the circular. Did you mean {suggestion}?',
    '{key} no es una clave de la carta circular. ¿Quería escribir {suggestion}?',
    '{key} n’est pas une clé de la lettre circulaire. Vouliez-vous écrire {suggestion} ?',
  ),
  misprint: m(
    '{written} is a misprint in the circular. It was read as {right}.',
    '{written} es una errata de la carta circular. Se leyó como {right}.',
    '{written} est une coquille de la lettre circulaire, lue comme {right}.',
  ),
  'empty-value': m(
    '{key} is empty, so it counts as absent.',
    '{key} está vacío, así que cuenta como ausente.',
    '{key} est vide et compte donc comme absent.',
  ),
  'repeated-item': m(
    '{key} may be given only once here, and is already “{first}”.',
    '{key} solo puede figurar una vez aquí, y ya vale «{first}».',
    '{key} ne peut figurer qu’une fois ici, et vaut déjà « {first} ».',
  ),
  'repeated-item.section': m(
    '<{parent}> may hold only one <{key}>.',
    '<{parent}> solo puede contener un <{key}>.',
    '<{parent}> ne peut contenir qu’un seul <{key}>.',
  ),
  'misplaced-item': m(
    '{key} belongs in {sections}. Here it does not count as given.',
    '{key} va en {sections}. Aquí no cuenta como notificado.',
    '{key} se place dans {sections}. Ici, il ne compte pas comme fourni.',
  ),
  'misplaced-section': m(
    '<{key}> belongs directly inside <{parent}>.',
    '<{key}> va directamente dentro de <{parent}>.',
    '<{key}> se place directement dans <{parent}>.',
  ),
  'misplaced-section.top': m(
    '<{key}> cannot stand inside another section.',
    '<{key}> no puede ir dentro de otra sección.',
    '<{key}> ne peut pas se trouver dans une autre section.',
  ),
  'own-item.key': m(
    '{key} is taken as your administration’s own key: kept, but not checked.',
    '{key} se toma como clave propia de su administración: se conserva, pero no se comprueba.',
    '{key} est pris pour une clé propre à votre administration : conservé, mais non vérifié.',
  ),
  'own-item.section': m(
    '<{key}> is taken as your administration’s own section: kept, but not checked.{suggestion, select, none {} other { Did you mean <{suggestion}>?}}',
    '<{key}> se toma como sección propia de su administración: se conserva, pero no se comprueba.{suggestion, select, none {} other { ¿Quería escribir <{suggestion}>?}}',
    '<{key}> est pris pour une section propre à votre administration : conservé, mais non vérifié.{suggestion, select, none {} other { Vouliez-vous écrire <{suggestion}> ?}}',
  ),
  'foreign-notice': m(
    '{type} is not an FXM notice. It is counted and kept, but was not checked.',
    '{type} no es una notificación FXM. Se cuenta y se conserva, pero no se comprobó.',
    '{type} n’est pas une fiche FXM. Elle est comptée et conservée, mais n’a pas été vérifiée.',
  ),
  'notice-count': m(
    't_num_notices says {value}, but the file holds {found}. The Bureau would refuse the whole file as corrupt.',
    't_num_notices dice {value}, pero el fichero contiene {found}. La Oficina rechazaría todo el fichero por dañado.',
    't_num_notices indique {value}, mais le fichier en contient {found}. Le Bureau refuserait tout le fichier comme altéré.',
  ),
  'old-edition': m(
    '{value} is the spelling of 1999, so such notices were judged by the rules of 1999.',
    '{value} es la grafía de 1999, por lo que esas notificaciones se juzgaron con las reglas de 1999.',
    '{value} est la graphie de 1999 : ces fiches ont donc été jugées selon les règles de 1999.',
  ),
  'missing-item': m(
    '{item} is missing from <{section}>. It is mandatory.',
    'Falta {item} en <{section}>. Es obligatorio.',
    'Il manque {item} dans <{section}>. Ce renseignement est obligatoire.',
  ),
  'missing-item.when': m(
    '{item} is missing from <{section}>. It is needed {why}.',
    'Falta {item} en <{section}>. Se necesita {why}.',
    'Il manque {item} dans <{section}>. Ce renseignement est requis {why}.',
  ),
  'missing-section': m(
    '<{section}> needs at least one <{key}> section.',
    '<{section}> necesita al menos una sección <{key}>.',
    '<{section}> doit contenir au moins une section <{key}>.',
  ),
  'missing-section.when': m(
    '<{section}> needs at least {count, plural, one {one <{key}> section} other {# <{key}> sections}} {why}.',
    '<{section}> necesita al menos {count, plural, one {una sección} other {# secciones}} <{key}> {why}.',
    '<{section}> doit contenir au moins {count, plural, one {une section} other {# sections}} <{key}> {why}.',
  ),
  'forbidden-item': m(
    '{item} must not be given {why}.',
    '{item} no debe notificarse {why}.',
    '{item} ne doit pas être fourni {why}.',
  ),
  'unexpected-item': m(
    '{item} is not expected {why}.',
    'No se espera {item} {why}.',
    '{item} n’est pas attendu {why}.',
  ),
  'unknown-key.unresolved': m(
    'This notice was made from rows that disagree or do not fit ({value}). Check it against them, and then remove its t_unresolved.',
    'Esta notificación se creó con filas que discrepan o no encajan ({value}). Cotéjela con ellas y quite después su t_unresolved.',
    'Cette fiche vient de lignes qui divergent ou ne cadrent pas ({value}). Comparez-la à celles-ci, puis ôtez son t_unresolved.',
  ),
};
