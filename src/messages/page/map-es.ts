export default {
  'ui.view-form': 'Formulario',
  'ui.zoom-in': 'Acercar',
  'ui.zoom-out': 'Alejar',
  'ui.map-keys': 'Mapa. Las flechas lo mueven; + y - acercan y alejan.',
  'ui.map-legend':
    '● emplazamiento, ○ receptor. Un aro rojo marca un emplazamiento fuera de su zona. La escala es exacta en el centro del mapa. Los contornos (Natural Earth) y los nombres de los países no son los de la UIT.',
} as const;
