import { m } from '../phrase.ts';

export const REGISTER_RULES = {
  'about.unknown-target': m(
    'A MODIFY, SUPPRESS or WITHDRAW names nothing that it can act on.',
    'Una MODIFY, SUPPRESS o WITHDRAW no nombra nada sobre lo que pueda actuar.',
    'Une MODIFY, SUPPRESS ou WITHDRAW ne désigne rien sur quoi agir.',
  ),
  'help.unknown-target': m(
    'Correct the t_trg_ keys. A target is looked for only in the sender’s administration and the notice’s fragment.',
    'Corrija las claves t_trg_. El objetivo solo se busca en la administración del remitente y el fragmento de la notificación.',
    'Corrigez les clés t_trg_. La cible n’est cherchée que dans l’administration de l’expéditeur et le fragment de la fiche.',
  ),
  'about.busy-target': m(
    'The target cannot take this change now.',
    'El objetivo no admite ahora este cambio.',
    'La cible ne peut recevoir ce changement maintenant.',
  ),
  'help.busy-target': m(
    'Send one change for an entry at a time, in the order of their dates.',
    'Envíe un solo cambio por inscripción cada vez, en el orden de sus fechas.',
    'N’envoyez qu’un changement à la fois par inscription, dans l’ordre des dates.',
  ),
  'about.already-registered': m(
    'The notice’s reference or identity is taken in its administration and fragment.',
    'La referencia o la identidad de la notificación ya está tomada en su administración y fragmento.',
    'La référence ou l’identité de la fiche est déjà prise dans son administration et son fragment.',
  ),
  'help.already-registered': m(
    'To change the entry that holds it, send a MODIFY. fxm plan writes it for you.',
    'Para cambiar la inscripción que la tiene, envíe una MODIFY. fxm plan la escribe por usted.',
    'Pour changer l’inscription qui la détient, envoyez une MODIFY. fxm plan l’écrit pour vous.',
  ),
  'about.not-registrable': m(
    'Even an incomplete entry needs a type and a fragment, and must describe an assignment.',
    'Incluso una inscripción incompleta necesita tipo y fragmento, y debe describir una asignación.',
    'Même incomplète, une inscription a besoin d’un type et d’un fragment, et doit décrire une assignation.',
  ),
  'help.not-registrable': m(
    'Give t_notice_type, t_fragment and t_action. Submit a SUPPRESS or WITHDRAW, and do not import it.',
    'Indique t_notice_type, t_fragment y t_action. Una SUPPRESS o WITHDRAW se presenta, no se importa.',
    'Donnez t_notice_type, t_fragment et t_action. Une SUPPRESS ou WITHDRAW se soumet, et ne s’importe pas.',
  ),
  'about.first-notification': m(
    'A resubmission must follow a return after examination within six months.',
    'Una nueva presentación debe llegar en los seis meses siguientes a una devolución tras examen.',
    'Une nouvelle présentation doit suivre dans les six mois un retour après examen.',
  ),
  'help.first-notification': m(
    'Take t_is_resub out, or enter the return in the register first.',
    'Quite t_is_resub, o anote antes la devolución en el registro.',
    'Ôtez t_is_resub, ou saisissez d’abord le retour dans le registre.',
  ),
  'about.side-effect': m(
    'The notice does more to the register than it seems to.',
    'La notificación hace en el registro más de lo que parece.',
    'La fiche agit sur le registre plus qu’il n’y paraît.',
  ),
  'help.side-effect': m(
    'If that is not what you meant, withdraw it or send a MODIFY.',
    'Si no era su intención, retírela o envíe una MODIFY.',
    'Si ce n’est pas voulu, retirez-la ou envoyez une MODIFY.',
  ),
  'about.doubtful-match': m(
    'A reference seems to have passed to another station.',
    'Una referencia parece haber pasado a otra estación.',
    'Une référence semble être passée à une autre station.',
  ),
  'help.doubtful-match': m(
    'Make sure that references were not renumbered between the two files.',
    'Compruebe que las referencias no se han renumerado entre los dos ficheros.',
    'Vérifiez que les références n’ont pas été renumérotées entre les deux fichiers.',
  ),
  'about.plan-blocked': m(
    'A wanted change cannot be planned.',
    'Un cambio deseado no puede planificarse.',
    'Un changement voulu ne peut être planifié.',
  ),
  'help.plan-blocked': m(
    'Correct the wanted file, or write this notice yourself.',
    'Corrija el fichero deseado, o escriba usted esta notificación.',
    'Corrigez le fichier voulu, ou écrivez cette fiche vous-même.',
  ),
};
