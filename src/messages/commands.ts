import { m } from './phrase.ts';

/** Help texts and remarks of the command line. */
export const COMMANDS = {
  'cli.about': m(
    'Check, repair, build and keep ITU FXM notices (T11-T17), offline.',
    'Comprueba, corrige, genera y registra notificaciones FXM de la UIT (T11-T17), sin conexión.',
    'Vérifie, corrige, produit et enregistre les fiches FXM de l’UIT (T11-T17), hors ligne.',
  ),
  'cli.exit-status': m(
    'Exit status: 0 no errors, 1 errors in the data, 2 could not run. Use - for standard input or output.',
    'Código de salida: 0 sin errores, 1 errores en los datos, 2 no pudo ejecutarse. Use - para la entrada o salida estándar.',
    'Code de sortie : 0 aucune erreur, 1 erreurs dans les données, 2 exécution impossible. - désigne l’entrée ou la sortie standard.',
  ),
  'cli.usage': m('Usage:', 'Uso:', 'Utilisation :'),
  'cli.options': m('Options:', 'Opciones:', 'Options :'),
  'cli.commands': m('Commands:', 'Órdenes:', 'Commandes :'),
  'cli.misuse': m(
    '{problem, select, unknownOption {{word} is not an option of this command.} unknownCommand {{word} is not a command.} missingArgument {The argument {word} is missing.} optionMissingArgument {{word} needs a value.} missingMandatoryOptionValue {{word} is needed here.} excessArguments {There are too many arguments.} other {The arguments do not go together.}}{suggestion, select, none {} other { Did you mean {suggestion}?}} See --help.',
    '{problem, select, unknownOption {{word} no es una opción de esta orden.} unknownCommand {{word} no es una orden.} missingArgument {Falta el argumento {word}.} optionMissingArgument {{word} necesita un valor.} missingMandatoryOptionValue {Aquí se necesita {word}.} excessArguments {Sobran argumentos.} other {Los argumentos son incompatibles.}}{suggestion, select, none {} other { ¿Quería escribir {suggestion}?}} Véase --help.',
    '{problem, select, unknownOption {{word} n’est pas une option de cette commande.} unknownCommand {{word} n’est pas une commande.} missingArgument {Il manque l’argument {word}.} optionMissingArgument {{word} demande une valeur.} missingMandatoryOptionValue {{word} est nécessaire ici.} excessArguments {Il y a trop d’arguments.} other {Les arguments sont incompatibles.}}{suggestion, select, none {} other { Vouliez-vous écrire {suggestion} ?}} Voir --help.',
  ),
  'cli.wrote': m('Wrote {path}.', 'Se escribió {path}.', '{path} a été écrit.'),
  'cli.wrote-notices': m(
    'Wrote {count, plural, one {# notice} other {# notices}} to {path}.',
    '{count, plural, one {Se escribió # notificación} other {Se escribieron # notificaciones}} en {path}.',
    '{count, plural, one {# fiche écrite} other {# fiches écrites}} dans {path}.',
  ),
  'cli.errors-remain': m(
    'The notices have {count, plural, one {# error} other {# errors}}: see fxm check.',
    'Las notificaciones tienen {count, plural, one {# error} other {# errores}}: véase fxm check.',
    'Les fiches comportent {count, plural, one {# erreur} other {# erreurs}} : voir fxm check.',
  ),
  'cli.not-written': m(
    'Nothing was written, because part of the input could have been lost.',
    'No se escribió nada, porque podría haberse perdido parte de la entrada.',
    'Rien n’a été écrit, car une partie de l’entrée aurait pu être perdue.',
  ),
  'command.check': m(
    'Check notice files and workbooks against the circular',
    'Comprueba ficheros de notificaciones y libros según la carta circular',
    'Vérifie des fichiers de fiches et des classeurs selon la lettre circulaire',
  ),
  'command.fix': m(
    'Mend what can be mended, and report the rest',
    'Corrige lo que se puede e informa del resto',
    'Corrige ce qui peut l’être et signale le reste',
  ),
  'command.convert': m(
    'Write notices in another form, chosen by the output’s extension',
    'Escribe las notificaciones en otra forma, según la extensión de la salida',
    'Écrit les fiches sous une autre forme, selon l’extension de la sortie',
  ),
  'command.explain': m(
    'Explain a rule, a key or an item number, or list them all',
    'Explica una regla, una clave o un número de punto, o los enumera',
    'Explique une règle, une clé ou un numéro de point, ou en donne la liste',
  ),
  'command.pack': m(
    'Check files and put them in a zip, ready for upload',
    'Comprueba ficheros y los pone en un zip listo para cargar',
    'Vérifie des fichiers et les réunit dans un zip prêt à déposer',
  ),
  'option.help': m('show this help', 'muestra esta ayuda', 'affiche cette aide'),
  'option.version': m('show the version', 'muestra la versión', 'affiche la version'),
  'option.lang': m(
    'en, es or fr (default: from the locale)',
    'en, es o fr (por defecto, según la configuración regional)',
    'en, es ou fr (par défaut : selon la langue du système)',
  ),
  'option.edition': m(
    '1999 or current (default: as each notice is spelled)',
    '1999 o current (por defecto, según se escribe cada notificación)',
    '1999 ou current (par défaut : selon la graphie de chaque fiche)',
  ),
  'option.as-of': m(
    'the day to judge by, as YYYY-MM-DD (default: today, UTC)',
    'el día de referencia, AAAA-MM-DD (por defecto, hoy en UTC)',
    'le jour de référence, AAAA-MM-JJ (par défaut : aujourd’hui, UTC)',
  ),
  'option.format': m(
    'the form of the report: {allowed}',
    'la forma del informe: {allowed}',
    'la forme du rapport : {allowed}',
  ),
  'option.rule': m(
    'set a rule to off, info, warning or error; may be repeated',
    'pone una regla en off, info, warning o error; puede repetirse',
    'règle une règle sur off, info, warning ou error ; répétable',
  ),
  'option.max-findings': m(
    'findings listed for each rule and file (default 100; 0 for all)',
    'resultados mostrados por regla y fichero (por defecto 100; 0 para todos)',
    'constats affichés par règle et par fichier (100 par défaut ; 0 pour tous)',
  ),
  'option.tables': m(
    'a folder of reference tables that replace the built-in ones',
    'una carpeta de cuadros de referencia que sustituyen a los incluidos',
    'un dossier de tableaux de référence remplaçant ceux fournis',
  ),
  'option.force': m(
    'replace the output if it exists',
    'sustituye la salida si ya existe',
    'remplace la sortie si elle existe',
  ),
  'option.output': m('the file to write', 'el fichero que se escribe', 'le fichier à écrire'),
  'option.to': m(
    'the form to write, when the output’s name does not tell',
    'la forma de la salida, si su nombre no la indica',
    'la forme à écrire, si le nom de la sortie ne l’indique pas',
  ),
  'option.unsafe': m(
    'also make the fixes that involve a judgement',
    'aplica también las correcciones que suponen un juicio',
    'applique aussi les corrections qui supposent un jugement',
  ),
  'option.diff': m(
    'show the changes, and write nothing',
    'muestra los cambios sin escribir nada',
    'montre les changements sans rien écrire',
  ),
  'option.eml': m(
    'also write the covering e-mail, as a draft',
    'escribe también el correo de presentación, como borrador',
    'écrit aussi le courriel d’accompagnement, en brouillon',
  ),
  'option.sender': m(
    'the sender’s name, for the e-mail',
    'el nombre del remitente, para el correo',
    'le nom de l’expéditeur, pour le courriel',
  ),
  'option.function': m(
    'the sender’s function, for the e-mail',
    'el cargo del remitente, para el correo',
    'la fonction de l’expéditeur, pour le courriel',
  ),
  'command.build': m(
    'Make notices from a spreadsheet',
    'Crear notificaciones a partir de una hoja de cálculo',
    'Créer des fiches à partir d’un tableur',
  ),
  'command.map': m(
    'Propose a mapping from a spreadsheet’s columns to notice keys',
    'Proponer una correspondencia entre las columnas de una hoja y las claves',
    'Proposer une correspondance entre les colonnes d’un tableur et les clés',
  ),
  'command.template': m(
    'Write a workbook to fill in, or a blank form to print, for one type of notice',
    'Escribir un libro para rellenar, o un formulario en blanco, de un tipo de notificación',
    'Écrire un classeur à remplir, ou un formulaire vierge, pour un type de fiche',
  ),
  'option.summary': m(
    'write only the summary, with one row for each link',
    'escribir solo el resumen, con una fila por enlace',
    'n’écrire que le résumé, avec une ligne par liaison',
  ),
  'option.map': m(
    'the mapping to read the spreadsheet by',
    'la correspondencia con que leer la hoja',
    'la correspondance selon laquelle lire le tableur',
  ),
  'option.column': m('the column that gives a key', 'la columna que da una clave', 'la colonne qui donne une clé'),
  'option.unit': m(
    'a column’s unit: Hz kHz MHz GHz mW W kW dBm dBW dBi dBd m ft km',
    'la unidad de una columna: Hz kHz MHz GHz mW W kW dBm dBW dBi dBd m ft km',
    'l’unité d’une colonne : Hz kHz MHz GHz mW W kW dBm dBW dBi dBd m ft km',
  ),
  'option.set': m(
    'a value for every row that gives none',
    'un valor para cada fila que no dé ninguno',
    'une valeur pour chaque ligne qui n’en donne pas',
  ),
  'option.sheet': m('the sheet to read', 'la hoja que leer', 'la feuille à lire'),
  'option.dates': m(
    'whether dates have the day or the month first',
    'si las fechas llevan primero el día o el mes',
    'si les dates ont le jour ou le mois en premier',
  ),
  'option.decimal': m(
    'the decimal mark, where the numbers do not show it',
    'el separador decimal, si los números no lo revelan',
    'le séparateur décimal, si les nombres ne le montrent pas',
  ),
  'option.digits': m(
    'whether coordinates that lost their zeros end in seconds or minutes',
    'si las coordenadas que perdieron sus ceros terminan en segundos o en minutos',
    'si les coordonnées privées de leurs zéros finissent par des secondes ou des minutes',
  ),
  'option.hemisphere': m(
    'for coordinates with neither sign nor letter',
    'para coordenadas sin signo ni letra',
    'pour les coordonnées sans signe ni lettre',
  ),
  'option.prefer': m(
    'which value to take when rows disagree: first, last, lowest, highest or all',
    'qué valor tomar si las filas discrepan: first, last, lowest, highest o all',
    'quelle valeur prendre si les lignes divergent : first, last, lowest, highest ou all',
  ),
  'option.also': m(
    'also make each link’s reverse direction, or each T12’s T13',
    'crear también el sentido inverso de cada enlace, o la T13 de cada T12',
    'créer aussi le sens retour de chaque liaison, ou la T13 de chaque T12',
  ),
  'option.symmetric': m(
    'the far end of each link has the same power and antenna',
    'el otro extremo de cada enlace tiene la misma potencia y antena',
    'l’autre extrémité de chaque liaison a la même puissance et la même antenne',
  ),
  'option.keep-invalid': m(
    'write the notices that have errors too',
    'escribir también las notificaciones con errores',
    'écrire aussi les fiches qui ont des erreurs',
  ),
  'option.review': m(
    'also write your rows as a workbook, with each fault marked',
    'escribir también sus filas en un libro, con cada fallo marcado',
    'écrire aussi vos lignes dans un classeur, avec chaque défaut marqué',
  ),
  'option.split': m(
    'write one file for each band, or for each N notices',
    'escribir un fichero por banda, o por cada N notificaciones',
    'écrire un fichier par bande, ou par N fiches',
  ),
};
