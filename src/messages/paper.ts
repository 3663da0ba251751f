import { m } from './phrase.ts';

/** Forms, on paper and on screen. */
export const PAPER = {
  'group.procedure': m('Procedure', 'Procedimiento', 'Procédure'),
  'group.target': m('Target', 'Objetivo', 'Cible'),
  'group.signal': m('Frequency and emission', 'Frecuencia y emisión', 'Fréquence et émission'),
  'group.site': m('Site', 'Emplazamiento', 'Emplacement'),
  'group.station': m('Station and operation', 'Estación y explotación', 'Station et exploitation'),
  'group.remarks': m('Remarks', 'Observaciones', 'Remarques'),
  'paper.subtitle': m(
    'Working copy of an FXM notice',
    'Copia de trabajo de una notificación FXM',
    'Copie de travail d’une fiche FXM',
  ),
  'paper.continuation': m('Continuation sheet', 'Hoja de continuación', 'Feuille de suite'),
  'paper.sheet': m('Sheet {sheet} of {sheets}', 'Hoja {sheet} de {sheets}', 'Feuille {sheet} sur {sheets}'),
  'paper.place': m(
    'Notice {notice} of {notices}',
    'Notificación {notice} de {notices}',
    'Fiche {notice} sur {notices}',
  ),
  'paper.legend': m(
    'White boxes are mandatory. Shaded boxes are filled in only in some cases. Item numbers are those of Circular Letter CR/118, Annex 4.',
    'Las casillas blancas son obligatorias. Las sombreadas se rellenan solo en algunos casos. Los números son los del anexo 4 de la Carta Circular CR/118.',
    'Les cases blanches sont obligatoires. Les cases grisées ne se remplissent que dans certains cas. Les numéros sont ceux de l’annexe 4 de la Lettre circulaire CR/118.',
  ),
  'paper.disclaimer': m(
    'Made with fxmkit. This is not an ITU form, and ITU no longer takes notices on paper.',
    'Hecho con fxmkit. No es un formulario de la UIT, y la UIT ya no admite notificaciones en papel.',
    'Fait avec fxmkit. Ce n’est pas un formulaire de l’UIT, et l’UIT n’accepte plus de fiches sur papier.',
  ),
  'paper.notes': m(
    'Where this form differs from the file',
    'En qué difiere este formulario del fichero',
    'En quoi ce formulaire diffère du fichier',
  ),
  'paper.inexact': m(
    'Paper cannot hold {key}={value} exactly. It is printed as {printed}.',
    'El papel no admite exactamente {key}={value}. Se imprime {printed}.',
    'Le papier ne peut porter exactement {key}={value}. Il est imprimé {printed}.',
  ),
  'paper.left-out': m(
    'The form has no place for {key}, which is not printed.',
    'El formulario no tiene lugar para {key}, que no se imprime.',
    'Le formulaire n’a pas de place pour {key}, qui n’est pas imprimé.',
  ),
  'paper.foreign': m(
    'It is not of the types T11 to T17, and is not printed.',
    'No es de los tipos T11 a T17, y no se imprime.',
    'Elle n’est pas des types T11 à T17, et n’est pas imprimée.',
  ),
  'paper.in-notice': m('Notice {notice}: {loss}', 'Notificación {notice}: {loss}', 'Fiche {notice} : {loss}'),
  'refusal.nothing-to-print': m(
    'There is no notice of the types T11 to T17 to print.',
    'No hay ninguna notificación de los tipos T11 a T17 que imprimir.',
    'Il n’y a aucune fiche des types T11 à T17 à imprimer.',
  ),
  'limit.printedNotices': m(
    'One PDF holds at most {limit, number} notices. Split the file.',
    'Un PDF admite como máximo {limit, number} notificaciones. Divida el fichero.',
    'Un PDF contient au plus {limit, number} fiches. Scindez le fichier.',
  ),
};
