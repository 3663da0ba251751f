import { m } from '../phrase.ts';

export const REGISTER_FINDINGS = {
  'unknown-target': m(
    'The target matches nothing of {administration} in {fragment}. {hint}',
    'El objetivo no corresponde a nada de {administration} en {fragment}. {hint}',
    'La cible ne correspond à rien de {administration} dans {fragment}. {hint}',
  ),
  'unknown-target.status': m(
    'The target is {entry}, whose status is “{status}”. {action, select, WITHDRAW {WITHDRAW is for a notice in process: use SUPPRESS.} other {SUPPRESS is for a recorded entry: use WITHDRAW.}}',
    'El objetivo es {entry}, cuyo estado es «{status}». {action, select, WITHDRAW {WITHDRAW es para una notificación en tratamiento: use SUPPRESS.} other {SUPPRESS es para una inscripción: use WITHDRAW.}}',
    'La cible est {entry}, dont l’état est « {status} ». {action, select, WITHDRAW {WITHDRAW vise une fiche en traitement : utilisez SUPPRESS.} other {SUPPRESS vise une inscription : utilisez WITHDRAW.}}',
  ),
  'unknown-target.several': m(
    'The target matches several entries, among them {entry}. Name it by its reference.',
    'El objetivo corresponde a varias inscripciones, entre ellas {entry}. Nómbrelo por su referencia.',
    'La cible correspond à plusieurs inscriptions, dont {entry}. Désignez-la par sa référence.',
  ),
  'busy-target': m(
    'The target is being suppressed, by {entry}. Withdraw that notice first.',
    'El objetivo se está suprimiendo mediante {entry}. Retire antes esa notificación.',
    'La cible est en cours de suppression par {entry}. Retirez d’abord cette fiche.',
  ),
  'busy-target.twice': m(
    'Notice {notice} of this submission already acts on {entry}.',
    'La notificación {notice} de este envío ya actúa sobre {entry}.',
    'La fiche {notice} de cet envoi agit déjà sur {entry}.',
  ),
  'busy-target.later': m(
    'The target, {entry}, last changed on {day}, after the date of this submission.',
    'El objetivo, {entry}, cambió por última vez el {day}, después de la fecha de este envío.',
    'La cible, {entry}, a changé pour la dernière fois le {day}, après la date de cet envoi.',
  ),
  'already-registered.reference': m(
    'The reference {value} is held by {entry} ({status}).',
    'La referencia {value} ya la tiene {entry} ({status}).',
    'La référence {value} est déjà celle de {entry} ({status}).',
  ),
  'already-registered.identity': m(
    '{entry} ({status}) has the same frequency, place, class, emission and hours.',
    '{entry} ({status}) tiene la misma frecuencia, lugar, clase, emisión y horario.',
    '{entry} ({status}) a les mêmes fréquence, lieu, classe, émission et horaire.',
  ),
  'not-registrable': m(
    'The register cannot take this notice, because of its {key}.',
    'El registro no puede aceptar esta notificación, a causa de su {key}.',
    'Le registre ne peut prendre cette fiche, à cause de son {key}.',
  ),
  'first-notification': m(
    't_is_resub is TRUE, but the register has no such notice that was returned after examination. It counts as a first notification.',
    't_is_resub es TRUE, pero el registro no tiene una notificación igual devuelta tras su examen. Cuenta como primera notificación.',
    't_is_resub vaut TRUE, mais le registre n’a pas de telle fiche retournée après examen. Elle compte comme première notification.',
  ),
  'first-notification.late': m(
    'The six months to resubmit this notice ended on {deadline}. It counts as a first notification.',
    'Los seis meses para volver a presentar esta notificación terminaron el {deadline}. Cuenta como primera notificación.',
    'Les six mois pour présenter de nouveau cette fiche ont pris fin le {deadline}. Elle compte comme première notification.',
  ),
  'side-effect.reference': m(
    'A MODIFY replaces the whole of {entry}, and this one has no t_adm_ref_id, so that reference will be lost.',
    'Una MODIFY sustituye por completo a {entry}, y esta no tiene t_adm_ref_id, así que esa referencia se perderá.',
    'Une MODIFY remplace entièrement {entry}, et celle-ci n’a pas de t_adm_ref_id : cette référence sera perdue.',
  ),
  'side-effect.pending': m(
    'This takes the place of {entry}, a MODIFY that was in process on the same entry.',
    'Esta ocupa el lugar de {entry}, una MODIFY en tratamiento sobre la misma inscripción.',
    'Celle-ci prend la place de {entry}, une MODIFY en traitement sur la même inscription.',
  ),
  'doubtful-match': m(
    'One reference has both another site and another frequency: {other} would become {subject}.',
    'Una misma referencia cambia a la vez de emplazamiento y de frecuencia: {other} pasaría a ser {subject}.',
    'Une même référence change à la fois d’emplacement et de fréquence : {other} deviendrait {subject}.',
  ),
  'plan-blocked.action': m(
    'A wanted file says what should be on record, so it cannot hold a SUPPRESS or a WITHDRAW.',
    'El fichero deseado dice lo que debe estar inscrito, así que no puede contener SUPPRESS ni WITHDRAW.',
    'Le fichier voulu dit ce qui doit être inscrit, et ne peut donc contenir ni SUPPRESS ni WITHDRAW.',
  ),
  'plan-blocked.target': m(
    'No notice is planned for {subject}: neither a reference nor an identity would single out {other} as its target.',
    'No se planifica ninguna notificación para {subject}: ni una referencia ni una identidad señalarían a {other} como objetivo.',
    'Aucune fiche n’est prévue pour {subject} : ni référence ni identité ne désignerait {other} comme cible.',
  ),
  'plan-blocked.taken': m(
    'No notice is planned for {subject}: it would take the identity of {other}, which stays on record without --suppress-missing.',
    'No se planifica ninguna notificación para {subject}: tomaría la identidad de {other}, que sigue inscrita sin --suppress-missing.',
    'Aucune fiche n’est prévue pour {subject} : elle prendrait l’identité de {other}, qui reste inscrite sans --suppress-missing.',
  ),
  'plan-blocked.partial': m(
    'No notice is planned for {subject}: it would lose an antenna or a receiver, which may be in one of the refused rows.',
    'No se planifica ninguna notificación para {subject}: perdería una antena o un receptor, que puede estar en una de las filas rechazadas.',
    'Aucune fiche n’est prévue pour {subject} : elle perdrait une antenne ou un récepteur, peut-être dans l’une des lignes refusées.',
  ),
};
