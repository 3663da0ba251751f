import { m } from '../phrase.ts';

/** For each rule: what it checks, and what to do about a finding. */
export const SYNTAX_RULES = {
  'about.unreadable-file': m(
    'The input is a notice file in text, XML or JSON, or a zip of those.',
    'La entrada es un fichero de notificaciones en texto, XML o JSON, o un zip de ellos.',
    'L’entrée est un fichier de fiches en texte, XML ou JSON, ou un zip de tels fichiers.',
  ),
  'help.unreadable-file': m(
    'Make sure that it is the right file, and save or export it again as plain text.',
    'Compruebe que es el fichero correcto y guárdelo o expórtelo de nuevo como texto sin formato.',
    'Vérifiez que c’est le bon fichier, puis enregistrez-le ou exportez-le de nouveau en texte brut.',
  ),
  'about.file-structure': m(
    'A file has one HEAD, then one or more NOTICE sections, then one TAIL.',
    'Un fichero tiene un HEAD, una o más secciones NOTICE y un TAIL, por ese orden.',
    'Un fichier comporte un HEAD, une ou plusieurs sections NOTICE, puis un TAIL.',
  ),
  'help.file-structure': m(
    'Keep one HEAD at the start and one TAIL at the end, with the notices between them.',
    'Deje un HEAD al principio y un TAIL al final, con las notificaciones en medio.',
    'Gardez un HEAD au début et un TAIL à la fin, avec les fiches entre les deux.',
  ),
  'about.unbalanced-tag': m(
    'Every section has a start tag and an end tag.',
    'Toda sección tiene etiqueta de apertura y de cierre.',
    'Chaque section a une balise ouvrante et une balise fermante.',
  ),
  'help.unbalanced-tag': m(
    'Put the missing tag back and check again: until then, this section is only partly checked.',
    'Reponga la etiqueta que falta y vuelva a comprobar: hasta entonces, la sección solo se comprueba en parte.',
    'Remettez la balise manquante et relancez la vérification : d’ici là, cette section n’est vérifiée qu’en partie.',
  ),
  'about.malformed-line': m(
    'Each line is a tag or one key=value.',
    'Cada línea es una etiqueta o un par clave=valor.',
    'Chaque ligne est une balise ou un couple clé=valeur.',
  ),
  'help.malformed-line': m(
    'Write key=value on one line. A value cannot run on to the next.',
    'Escriba clave=valor en una línea. Un valor no puede continuar en la siguiente.',
    'Écrivez clé=valeur sur une ligne. Une valeur ne peut pas se poursuivre à la ligne suivante.',
  ),
  'about.file-encoding': m(
    'A text file is in ISO-8859-1, with no byte-order mark.',
    'Un fichero de texto va en ISO-8859-1, sin marca de orden de bytes.',
    'Un fichier texte est en ISO-8859-1, sans marque d’ordre des octets.',
  ),
  'help.file-encoding': m(
    'Save the file as ISO-8859-1 (“ANSI” or “Western”).',
    'Guarde el fichero como ISO-8859-1 («ANSI» u «Occidental»).',
    'Enregistrez le fichier en ISO-8859-1 (« ANSI » ou « Occidental »).',
  ),
  'about.character-set': m(
    'Values use only the printable characters of ISO-8859-1.',
    'Los valores solo usan los caracteres imprimibles de ISO-8859-1.',
    'Les valeurs n’emploient que les caractères imprimables d’ISO-8859-1.',
  ),
  'help.character-set': m(
    'Replace the character with its nearest Latin letter or plain punctuation.',
    'Sustituya el carácter por la letra latina o el signo más parecido.',
    'Remplacez le caractère par la lettre latine ou le signe le plus proche.',
  ),
  'about.indentation': m(
    'Tags and keys start in the first column.',
    'Las etiquetas y claves empiezan en la primera columna.',
    'Balises et clés commencent en première colonne.',
  ),
  'help.indentation': m(
    'Remove the spaces and tabs at the start of lines.',
    'Quite los espacios y tabuladores del principio de las líneas.',
    'Supprimez les espaces et tabulations en début de ligne.',
  ),
  'about.outside-text': m(
    'Nothing comes before HEAD or after TAIL.',
    'No hay nada antes de HEAD ni después de TAIL.',
    'Rien ne précède HEAD ni ne suit TAIL.',
  ),
  'help.outside-text': m(
    'Remove it, or move it into t_remarks.',
    'Quítelo o páselo a t_remarks.',
    'Supprimez-le ou placez-le dans t_remarks.',
  ),
  'about.unknown-key': m(
    'A key that starts with t_ is one of the circular’s.',
    'Toda clave que empieza por t_ es de la carta circular.',
    'Toute clé commençant par t_ est une clé de la lettre circulaire.',
  ),
  'help.unknown-key': m(
    'Correct its spelling. Your own keys must not start with t_.',
    'Corrija su grafía. Las claves propias no deben empezar por t_.',
    'Corrigez son orthographe. Vos propres clés ne doivent pas commencer par t_.',
  ),
  'about.misprint': m(
    'Keys, sections and codes are not spelled as the circular misprints them.',
    'Las claves, secciones y códigos no repiten las erratas de la carta circular.',
    'Clés, sections et codes ne reprennent pas les coquilles de la lettre circulaire.',
  ),
  'help.misprint': m('Use the right spelling.', 'Use la grafía correcta.', 'Employez la bonne graphie.'),
  'about.empty-value': m('A key has a value.', 'Toda clave tiene valor.', 'Chaque clé a une valeur.'),
  'help.empty-value': m(
    'Fill it in, or remove the line.',
    'Rellénelo o quite la línea.',
    'Renseignez-le ou supprimez la ligne.',
  ),
  'about.repeated-item': m(
    'Only t_call_sign, t_nat_srv, t_op_agcy, t_remarks and COORD’s t_adm repeat. An antenna has one ROTATIONAL at most.',
    'Solo se repiten t_call_sign, t_nat_srv, t_op_agcy, t_remarks y el t_adm de COORD. Una antena tiene un ROTATIONAL como máximo.',
    'Seuls t_call_sign, t_nat_srv, t_op_agcy, t_remarks et le t_adm de COORD se répètent. Une antenne a au plus un ROTATIONAL.',
  ),
  'help.repeated-item': m(
    'Keep the right one and remove the other.',
    'Deje el correcto y quite el otro.',
    'Gardez le bon et supprimez l’autre.',
  ),
  'about.misplaced-item': m(
    'Each item stands in its own section.',
    'Cada dato va en su sección.',
    'Chaque élément figure dans sa section.',
  ),
  'help.misplaced-item': m(
    'Move the line into that section.',
    'Pase la línea a esa sección.',
    'Déplacez la ligne dans cette section.',
  ),
  'about.misplaced-section': m(
    'Each sub-section stands directly inside its parent.',
    'Cada subsección va directamente dentro de la que le corresponde.',
    'Chaque sous-section figure directement dans sa section mère.',
  ),
  'help.misplaced-section': m(
    'Move the whole section, with both its tags. Its items were not checked.',
    'Mueva la sección entera, con sus dos etiquetas. Sus datos no se comprobaron.',
    'Déplacez toute la section, avec ses deux balises. Ses éléments n’ont pas été vérifiés.',
  ),
  'about.own-item': m(
    'Points out the administration’s own keys and sections, which no rule checks.',
    'Señala las claves y secciones propias de la administración, que ninguna regla comprueba.',
    'Signale les clés et sections propres à l’administration, qu’aucune règle ne vérifie.',
  ),
  'help.own-item': m(
    'Nothing to do, unless it was meant to be one of the circular’s.',
    'No hay que hacer nada, salvo que debiera ser de la carta circular.',
    'Rien à faire, sauf s’il devait s’agir d’un élément de la lettre circulaire.',
  ),
  'about.foreign-notice': m(
    'Points out broadcasting, GE06 and HAPS notices, which other circulars govern.',
    'Señala las notificaciones de radiodifusión, GE06 y HAPS, que rigen otras cartas circulares.',
    'Signale les fiches de radiodiffusion, GE06 et HAPS, régies par d’autres lettres circulaires.',
  ),
  'help.foreign-notice': m(
    'Check it with a tool for that type of notice.',
    'Compruébela con una herramienta para ese tipo de notificación.',
    'Vérifiez-la avec un outil destiné à ce type de fiche.',
  ),
  'about.notice-count': m(
    't_num_notices is the number of notices in the file.',
    't_num_notices es el número de notificaciones del fichero.',
    't_num_notices est le nombre de fiches du fichier.',
  ),
  'help.notice-count': m(
    'Make sure that no notice was lost, then correct the count.',
    'Asegúrese de que no se ha perdido ninguna notificación y corrija el número.',
    'Assurez-vous qu’aucune fiche n’a été perdue, puis corrigez le nombre.',
  ),
  'about.old-edition': m(
    'Says once when a file holds notices spelled as in 1999.',
    'Avisa una vez si un fichero tiene notificaciones con la grafía de 1999.',
    'Signale une fois qu’un fichier contient des fiches écrites comme en 1999.',
  ),
  'help.old-edition': m(
    'For a filing today, respell them with fxm convert --edition current.',
    'Para presentarlas hoy, actualícelas con fxm convert --edition current.',
    'Pour un envoi aujourd’hui, convertissez-les avec fxm convert --edition current.',
  ),
  'about.missing-item': m(
    'Every item that the type, action, band and other items call for is there.',
    'Figuran todos los datos que exigen el tipo, la acción, la banda y los demás datos.',
    'Tous les éléments qu’exigent le type, l’action, la bande et les autres éléments sont présents.',
  ),
  'help.missing-item': m(
    'Add it. fxm explain with its key tells what it holds.',
    'Añádalo. fxm explain con su clave indica qué contiene.',
    'Ajoutez-le. fxm explain, suivi de sa clé, indique ce qu’il contient.',
  ),
  'about.missing-section': m(
    'Every sub-section that the notice calls for is there.',
    'Figuran todas las subsecciones que exige la notificación.',
    'Toutes les sous-sections qu’exige la fiche sont présentes.',
  ),
  'help.missing-section': m(
    'Add the section with its items.',
    'Añada la sección con sus datos.',
    'Ajoutez la section avec ses éléments.',
  ),
  'about.forbidden-item': m(
    'Nothing is given that the circular rules out for this notice.',
    'No figura nada que la carta circular excluya para esta notificación.',
    'Rien n’est fourni que la lettre circulaire exclut pour cette fiche.',
  ),
  'help.forbidden-item': m(
    'Remove it, or correct the type, action or provision.',
    'Quítelo o corrija el tipo, la acción o la disposición.',
    'Supprimez-le, ou corrigez le type, l’action ou la disposition.',
  ),
  'about.unexpected-item': m(
    'Nothing is given that this notice has no use for.',
    'No figura nada que esta notificación no necesite.',
    'Rien n’est fourni dont cette fiche n’a pas l’usage.',
  ),
  'help.unexpected-item': m(
    'Remove it, unless it shows that another item is wrong.',
    'Quítelo, salvo que revele que otro dato está mal.',
    'Supprimez-le, à moins qu’il ne révèle une erreur dans un autre élément.',
  ),
};
