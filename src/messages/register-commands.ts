import { m } from './phrase.ts';

/** Help for the commands of the register and the server. */
export const REGISTER_COMMANDS = {
  'command.plan': m(
    'Write the fewest notices that lead from what is on record to what is wanted',
    'Escribir el mínimo de notificaciones que llevan de lo inscrito a lo deseado',
    'Écrire le minimum de fiches menant de ce qui est inscrit à ce qui est voulu',
  ),
  'command.register': m(
    'Keep the register of notices and assignments',
    'Llevar el registro de notificaciones y asignaciones',
    'Tenir le registre des fiches et des assignations',
  ),
  'command.submit': m(
    'Take in complete notices, and return the others',
    'Admitir las notificaciones completas y devolver las demás',
    'Prendre les fiches complètes et retourner les autres',
  ),
  'command.record': m(
    'Record notices that are in process',
    'Inscribir notificaciones en tratamiento',
    'Inscrire des fiches en traitement',
  ),
  'command.return': m(
    'Return notices that are in process',
    'Devolver notificaciones en tratamiento',
    'Retourner des fiches en traitement',
  ),
  'command.confirm': m(
    'Confirm that provisional entries are in use',
    'Confirmar que unas inscripciones provisionales están en servicio',
    'Confirmer que des inscriptions provisoires sont en service',
  ),
  'command.expire': m(
    'Cancel provisional entries that were not confirmed in time',
    'Anular las inscripciones provisionales no confirmadas a tiempo',
    'Annuler les inscriptions provisoires non confirmées à temps',
  ),
  'command.outcomes': m(
    'Enter the Bureau’s outcomes from a spreadsheet',
    'Anotar los resultados de la Oficina desde una hoja de cálculo',
    'Saisir les résultats du Bureau depuis un tableur',
  ),
  'command.import': m(
    'Load what was on record before, even if incomplete',
    'Cargar lo que ya estaba inscrito, aunque esté incompleto',
    'Charger ce qui était déjà inscrit, même incomplet',
  ),
  'command.list': m('List entries', 'Listar inscripciones', 'Lister des inscriptions'),
  'command.export': m(
    'Write entries as notices, a sheet or a map',
    'Escribir inscripciones como notificaciones, hoja o mapa',
    'Écrire des inscriptions en fiches, en tableau ou en carte',
  ),
  'command.show': m(
    'Show one entry, or with -o write the file that it came in',
    'Mostrar una inscripción o, con -o, escribir el fichero en que llegó',
    'Montrer une inscription ou, avec -o, écrire le fichier où elle est arrivée',
  ),
  'command.history': m(
    'Show an entry’s life',
    'Mostrar la vida de una inscripción',
    'Montrer la vie d’une inscription',
  ),
  'command.overlaps': m(
    'List the entries that share spectrum with a file’s notices',
    'Listar las inscripciones que comparten espectro con las notificaciones de un fichero',
    'Lister les inscriptions qui partagent du spectre avec les fiches d’un fichier',
  ),
  'command.backup': m(
    'Make a consistent copy of the register',
    'Hacer una copia coherente del registro',
    'Faire une copie cohérente du registre',
  ),
  'command.serve': m(
    'Serve the workbench and the HTTP API',
    'Servir la mesa de trabajo y la API HTTP',
    'Servir l’atelier et l’API HTTP',
  ),
  'command.token': m(
    'Manage the tokens that give access to a served register',
    'Gestionar los tokens que dan acceso a un registro servido',
    'Gérer les jetons qui donnent accès à un registre servi',
  ),
  'command.token-create': m('Make a token', 'Crear un token', 'Créer un jeton'),
  'command.token-list': m('List the tokens', 'Listar los tokens', 'Lister les jetons'),
  'command.token-revoke': m('Revoke a token', 'Revocar un token', 'Révoquer un jeton'),
  'command.workbench': m(
    'Write the workbench as one page that works offline',
    'Escribir la mesa de trabajo como una sola página que funciona sin conexión',
    'Écrire l’atelier en une seule page qui fonctionne hors ligne',
  ),
  'option.db': m(
    'the register: a SQLite file or a postgres:// URL',
    'el registro: un fichero SQLite o una URL postgres://',
    'le registre : un fichier SQLite ou une URL postgres://',
  ),
  'option.by': m(
    'who makes the change (default: your user name)',
    'quién hace el cambio (por defecto, su nombre de usuario)',
    'qui fait le changement (par défaut, votre nom d’utilisateur)',
  ),
  'option.against': m(
    'the file that holds what is on record',
    'el fichero que contiene lo inscrito',
    'le fichier qui contient ce qui est inscrit',
  ),
  'option.suppress-missing': m(
    'suppress or withdraw what is not wanted',
    'suprimir o retirar lo que no se desea',
    'supprimer ou retirer ce qui n’est pas voulu',
  ),
  'option.all': m('all that are waiting for this', 'todas las que lo esperan', 'toutes celles qui l’attendent'),
  'option.provision': m(
    'the provision that they are returned under, such as 11.37',
    'la disposición en virtud de la cual se devuelven, como 11.37',
    'la disposition au titre de laquelle elles sont retournées, comme 11.37',
  ),
  'option.note': m('a note for the history', 'una nota para el historial', 'une note pour l’historique'),
  'option.status': m(
    'in-process, recorded, provisional, returned, several with commas, or all',
    'in-process, recorded, provisional, returned, varios con comas, o all',
    'in-process, recorded, provisional, returned, plusieurs avec des virgules, ou all',
  ),
  'option.adm': m('one administration', 'una administración', 'une administration'),
  'option.fragment': m('one fragment', 'un fragmento', 'un fragment'),
  'option.class': m('one class of station', 'una clase de estación', 'une classe de station'),
  'option.reference': m('references that start so', 'referencias que empiezan así', 'références qui commencent ainsi'),
  'option.frequency': m(
    'an assigned frequency or a range, in MHz',
    'una frecuencia asignada o una gama, en MHz',
    'une fréquence assignée ou une gamme, en MHz',
  ),
  'option.near': m('sites round this point', 'emplazamientos en torno a este punto', 'emplacements autour de ce point'),
  'option.within': m(
    'the greatest distance, in kilometres',
    'la distancia máxima, en kilómetros',
    'la distance maximale, en kilomètres',
  ),
  'option.limit': m('at most this many', 'como máximo este número', 'au plus ce nombre'),
  'option.role': m(
    'reader, notifier (with --adm) or examiner',
    'reader, notifier (con --adm) o examiner',
    'reader, notifier (avec --adm) ou examiner',
  ),
  'option.port': m(
    'the port (default 8118; 0 takes a free one)',
    'el puerto (por defecto 8118; 0 toma uno libre)',
    'le port (8118 par défaut ; 0 en prend un libre)',
  ),
  'option.host': m(
    'the address to listen on (default 127.0.0.1)',
    'la dirección en que escuchar (por defecto 127.0.0.1)',
    'l’adresse d’écoute (127.0.0.1 par défaut)',
  ),
  'option.allow-host': m(
    'a name that browsers may reach the server by',
    'un nombre con el que los navegadores pueden llegar al servidor',
    'un nom sous lequel les navigateurs peuvent joindre le serveur',
  ),
};
