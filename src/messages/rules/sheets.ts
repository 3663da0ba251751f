import { m } from '../phrase.ts';

export const SHEET_RULES = {
  'about.unreadable-cell': m(
    'A cell holds something that cannot be turned into its item’s value.',
    'Una celda contiene algo que no puede convertirse en el valor de su dato.',
    'Une cellule contient ce qui ne peut devenir la valeur de son élément.',
  ),
  'help.unreadable-cell': m(
    'Correct the cell. If its value means “unknown” or is a national code, say so in the mapping.',
    'Corrija la celda. Si su valor significa «desconocido» o es un código nacional, indíquelo en la correspondencia.',
    'Corrigez la cellule. Si sa valeur signifie « inconnu » ou est un code national, dites-le dans la correspondance.',
  ),
  'about.ambiguous-cell': m(
    'A cell has two readings, and neither its column nor the mapping settles which.',
    'Una celda tiene dos lecturas, y ni su columna ni la correspondencia deciden cuál.',
    'Une cellule a deux lectures, et ni sa colonne ni la correspondance ne tranchent.',
  ),
  'help.ambiguous-cell': m(
    'Do as the message says. Each of these options can also stand in the mapping, for one column or for all.',
    'Haga lo que dice el mensaje. Cada una de estas opciones puede ir también en la correspondencia, para una columna o para todas.',
    'Faites ce que dit le message. Chacune de ces options peut aussi figurer dans la correspondance, pour une colonne ou pour toutes.',
  ),
  'about.changed-value': m(
    'A cell could not be written as it stands, or may have been changed when it was saved.',
    'Una celda no pudo escribirse tal cual, o pudo alterarse al guardarla.',
    'Une cellule n’a pu être écrite telle quelle, ou a pu être altérée à l’enregistrement.',
  ),
  'help.changed-value': m(
    'If the result will not do, type the right value in the cell.',
    'Si el resultado no sirve, escriba el valor correcto en la celda.',
    'Si le résultat ne convient pas, saisissez la bonne valeur dans la cellule.',
  ),
  'about.row-conflict': m(
    'Rows of one assignment disagree, or a row contradicts itself.',
    'Las filas de una misma asignación discrepan, o una fila se contradice.',
    'Des lignes d’une même assignation divergent, ou une ligne se contredit.',
  ),
  'help.row-conflict': m(
    'Correct the rows, or say which value to take. None is chosen unasked.',
    'Corrija las filas o diga qué valor tomar. No se elige ninguno sin que lo pida.',
    'Corrigez les lignes, ou dites quelle valeur prendre. Aucune n’est choisie d’office.',
  ),
  'about.unmatched-row': m(
    'A row cannot be tied to its notice, or does not fit its table.',
    'Una fila no puede unirse a su notificación o no encaja en su tabla.',
    'Une ligne ne peut être liée à sa fiche, ou ne cadre pas avec son tableau.',
  ),
  'help.unmatched-row': m(
    'Correct the row, or the row that it should match.',
    'Corrija la fila, o aquella a la que debería corresponder.',
    'Corrigez la ligne, ou celle à laquelle elle devrait correspondre.',
  ),
  'about.unused-data': m(
    'A sheet, a column or a row went into no notice.',
    'Una hoja, una columna o una fila no entró en ninguna notificación.',
    'Une feuille, une colonne ou une ligne n’est entrée dans aucune fiche.',
  ),
  'help.unused-data': m(
    'Nothing, if that is as you meant it. Otherwise name the sheet or column, or mend the error.',
    'Nada, si así lo quería. Si no, nombre la hoja o la columna, o corrija el error.',
    'Rien, si c’est voulu. Sinon, nommez la feuille ou la colonne, ou corrigez l’erreur.',
  ),
  'about.tail-count': m(
    'A workbook’s TAIL sheet disagrees with its number of notices.',
    'La hoja TAIL de un libro discrepa de su número de notificaciones.',
    'La feuille TAIL d’un classeur contredit son nombre de fiches.',
  ),
  'help.tail-count': m(
    'Make sure that no row was lost. The file that is written gets the true count.',
    'Compruebe que no se ha perdido ninguna fila. El fichero escrito lleva el recuento real.',
    'Vérifiez qu’aucune ligne n’est perdue. Le fichier écrit porte le vrai décompte.',
  ),
};
