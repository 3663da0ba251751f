import { m } from '../phrase.ts';

/** For each rule: what it checks, and what to do about a finding. */
export const VALUE_RULES = {
  'about.invalid-number': m(
    'Numbers have a full stop, no grouping and no unit.',
    'Los números llevan punto decimal, sin agrupar y sin unidad.',
    'Les nombres ont un point décimal, sans séparateur de milliers ni unité.',
  ),
  'help.invalid-number': m(
    'Write the number as in 6004.5.',
    'Escriba el número como 6004.5.',
    'Écrivez le nombre comme 6004.5.',
  ),
  'about.invalid-date': m(
    'Dates are real days, written YYYY-MM-DD.',
    'Las fechas son días reales, escritos AAAA-MM-DD.',
    'Les dates sont des jours réels, écrits AAAA-MM-JJ.',
  ),
  'help.invalid-date': m(
    'Write year, month and day, as in 2026-01-25.',
    'Escriba año, mes y día, como 2026-01-25.',
    'Écrivez l’année, le mois et le jour, comme 2026-01-25.',
  ),
  'about.invalid-time': m(
    'A period starts from 00:00 to 23:59 and ends from 00:01 to 24:00, in UTC.',
    'Un periodo empieza entre 00:00 y 23:59 y termina entre 00:01 y 24:00, en UTC.',
    'Une période commence entre 00:00 et 23:59 et finit entre 00:01 et 24:00, en UTC.',
  ),
  'help.invalid-time': m(
    'Write hh:mm. The whole day is 00:00 to 24:00.',
    'Escriba hh:mm. El día entero es de 00:00 a 24:00.',
    'Écrivez hh:mm. La journée entière va de 00:00 à 24:00.',
  ),
  'about.invalid-coordinate': m(
    'Coordinates are a sign, then degrees, minutes and seconds with their leading zeros.',
    'Las coordenadas son un signo, grados, minutos y segundos, con sus ceros iniciales.',
    'Les coordonnées sont un signe, puis degrés, minutes et secondes avec leurs zéros de tête.',
  ),
  'help.invalid-coordinate': m(
    'Take the position again from its source. 60 seconds carry into the minute: never turn them into 06.',
    'Tome de nuevo la posición de su fuente. 60 segundos suman un minuto: no los cambie nunca por 06.',
    'Reprenez la position à sa source. 60 secondes font une minute de plus : ne les changez jamais en 06.',
  ),
  'about.invalid-code': m(
    'A code is in its list for this type of notice.',
    'Todo código figura en su lista para este tipo de notificación.',
    'Chaque code figure dans sa liste pour ce type de fiche.',
  ),
  'help.invalid-code': m(
    'Choose from the list, or use the type of notice that takes this code.',
    'Elija de la lista o use el tipo de notificación que admite este código.',
    'Choisissez dans la liste, ou prenez le type de fiche qui admet ce code.',
  ),
  'about.invalid-bandwidth': m(
    'The necessary bandwidth is coded as in Appendix 1.',
    'La anchura de banda necesaria se codifica según el Apéndice 1.',
    'La largeur de bande nécessaire est codée selon l’Appendice 1.',
  ),
  'help.invalid-bandwidth': m(
    'The letter stands where the decimal point would: 400H, 2K80, 12K5, 7M00.',
    'La letra ocupa el lugar del punto decimal: 400H, 2K80, 12K5, 7M00.',
    'La lettre tient la place de la virgule : 400H, 2K80, 12K5, 7M00.',
  ),
  'about.invalid-emission': m(
    'The class of emission is made of the symbols of Appendix 1.',
    'La clase de emisión se compone de los símbolos del Apéndice 1.',
    'La classe d’émission est formée des symboles de l’Appendice 1.',
  ),
  'help.invalid-emission': m(
    'Give modulation, signal and information, as in F3E, J3EJN or D7W.',
    'Indique modulación, señal e información, como en F3E, J3EJN o D7W.',
    'Indiquez la modulation, le signal et l’information, comme F3E, J3EJN ou D7W.',
  ),
  'about.invalid-reference': m(
    'An administration’s reference uses only capitals, digits, brackets, hyphen and slash.',
    'El identificador de la administración solo usa mayúsculas, cifras, paréntesis, guion y barra.',
    'L’identificateur de l’administration n’emploie que majuscules, chiffres, parenthèses, tiret et barre oblique.',
  ),
  'help.invalid-reference': m(
    'Change the reference here and in your own records.',
    'Cambie el identificador aquí y en sus propios registros.',
    'Modifiez l’identificateur ici et dans vos propres registres.',
  ),
  'about.invalid-email': m(
    'The address for the Bureau’s replies looks like an e-mail address.',
    'La dirección para las respuestas de la Oficina parece un correo electrónico.',
    'L’adresse pour les réponses du Bureau ressemble à une adresse électronique.',
  ),
  'help.invalid-email': m(
    'Give one address, or remove the line.',
    'Indique una dirección o quite la línea.',
    'Indiquez une adresse ou supprimez la ligne.',
  ),
  'about.letter-case': m(
    'Codes are in the letter case of their list.',
    'Los códigos llevan las mayúsculas y minúsculas de su lista.',
    'Les codes respectent la casse de leur liste.',
  ),
  'help.letter-case': m('Write it as shown.', 'Escríbalo como se indica.', 'Écrivez-le comme indiqué.'),
  'about.impossible-value': m(
    'A quantity lies within what can exist.',
    'Toda magnitud está dentro de lo posible.',
    'Chaque grandeur reste dans le domaine du possible.',
  ),
  'help.impossible-value': m(
    'Give the real value. Placeholders such as 0 or 999 cannot be notified.',
    'Indique el valor real. No pueden notificarse valores de relleno como 0 o 999.',
    'Indiquez la valeur réelle. Les valeurs de remplissage comme 0 ou 999 ne se notifient pas.',
  ),
  'about.unusual-value': m(
    'A value lies within the limits that ITU is thought to apply. These are unconfirmed.',
    'Todo valor respeta los límites que se cree que aplica la UIT, sin confirmar.',
    'Chaque valeur respecte les limites que l’UIT appliquerait, sans confirmation.',
  ),
  'help.unusual-value': m(
    'Check the value and its unit.',
    'Revise el valor y su unidad.',
    'Vérifiez la valeur et son unité.',
  ),
  'about.too-long': m(
    'A site’s name has 30 characters at most.',
    'El nombre de un emplazamiento tiene 30 caracteres como máximo.',
    'Le nom d’un emplacement compte 30 caractères au plus.',
  ),
  'help.too-long': m('Abbreviate the name.', 'Abrevie el nombre.', 'Abrégez le nom.'),
  'about.missing-sign': m(
    'In the 1999 edition, powers, heights and altitudes carry a sign.',
    'En la edición de 1999, las potencias, alturas y altitudes llevan signo.',
    'Dans l’édition de 1999, puissances, hauteurs et altitudes portent un signe.',
  ),
  'help.missing-sign': m(
    'Put + before a positive value.',
    'Ponga + delante de un valor positivo.',
    'Mettez + devant une valeur positive.',
  ),
  'about.float-noise': m(
    'Numbers carry no stray digits from a spreadsheet’s arithmetic.',
    'Los números no arrastran cifras espurias de una hoja de cálculo.',
    'Les nombres ne traînent pas de chiffres parasites de tableur.',
  ),
  'help.float-noise': m('Round it.', 'Redondéelo.', 'Arrondissez-le.'),
  'about.wrong-edition': m(
    'Provisions are spelled as in the edition that the notice is judged by.',
    'Las disposiciones se escriben como en la edición con que se juzga la notificación.',
    'Les dispositions s’écrivent comme dans l’édition appliquée à la fiche.',
  ),
  'help.wrong-edition': m(
    'Respell the file with fxm convert --edition, or check it by the other edition.',
    'Cambie la grafía con fxm convert --edition o compruebe con la otra edición.',
    'Convertissez le fichier avec fxm convert --edition, ou vérifiez-le selon l’autre édition.',
  ),
  'about.unknown-administration': m(
    'An administration is named by its ITU symbol.',
    'Toda administración se designa con su símbolo UIT.',
    'Chaque administration est désignée par son symbole UIT.',
  ),
  'help.unknown-administration': m(
    'Use the symbol from Table B1 of the Preface. It often differs from the ISO code.',
    'Use el símbolo del Cuadro B1 del Prefacio. A menudo difiere del código ISO.',
    'Employez le symbole du Tableau B1 de la Préface. Il diffère souvent du code ISO.',
  ),
  'about.unknown-area': m(
    'A geographical area is named by its ITU symbol.',
    'Toda zona geográfica se designa con su símbolo UIT.',
    'Chaque zone géographique est désignée par son symbole UIT.',
  ),
  'help.unknown-area': m(
    'Use the symbol from Table B1 of the Preface. A standard zone goes with t_geo_type=ZONE.',
    'Use el símbolo del Cuadro B1 del Prefacio. Una zona normalizada va con t_geo_type=ZONE.',
    'Employez le symbole du Tableau B1 de la Préface. Une zone normalisée va avec t_geo_type=ZONE.',
  ),
  'about.doubtful-symbol': m(
    'Symbols of areas and administrations are ordinary and still in use.',
    'Los símbolos de zonas y administraciones son ordinarios y siguen vigentes.',
    'Les symboles de zones et d’administrations sont ordinaires et toujours en vigueur.',
  ),
  'help.doubtful-symbol': m(
    'Use today’s symbol, unless the Bureau has asked for this one.',
    'Use el símbolo actual, salvo que la Oficina haya pedido este.',
    'Employez le symbole actuel, sauf si le Bureau a demandé celui-ci.',
  ),
  'about.unknown-zone': m(
    'A standard zone or allotment area is one that we know.',
    'La zona normalizada o de adjudicación es una de las conocidas.',
    'La zone normalisée ou d’allotissement est connue.',
  ),
  'help.unknown-zone': m(
    'Compare it with Tables B1 and 4E1 of the Preface.',
    'Cotéjela con los Cuadros B1 y 4E1 del Prefacio.',
    'Comparez-la aux Tableaux B1 et 4E1 de la Préface.',
  ),
  'about.unknown-channel': m(
    'A channel number is in its plan.',
    'El número de canal figura en su plan.',
    'Le numéro de voie figure dans son plan.',
  ),
  'help.unknown-channel': m(
    'Take the number from Appendix 25 for a T15, or from the GE85 agreement for a T16.',
    'Tome el número del Apéndice 25 para T15, o del Acuerdo GE85 para T16.',
    'Prenez le numéro dans l’Appendice 25 pour T15, ou dans l’Accord GE85 pour T16.',
  ),
  'about.unknown-agency': m(
    'Operating agencies and address codes are symbols of Table 12A/12B. Unless you supply it, only their form is checked.',
    'Las empresas de explotación y los códigos de dirección son símbolos del Cuadro 12A/12B. Si no lo facilita, solo se comprueba su forma.',
    'Exploitations et codes d’adresse sont des symboles du Tableau 12A/12B. Si vous ne le fournissez pas, seule leur forme est vérifiée.',
  ),
  'help.unknown-agency': m(
    'Use your administration’s symbol from Table 12A/12B of the Preface.',
    'Use el símbolo de su administración en el Cuadro 12A/12B del Prefacio.',
    'Employez le symbole de votre administration dans le Tableau 12A/12B de la Préface.',
  ),
};
