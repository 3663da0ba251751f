export default {
  'ui.view-form': 'Formulaire',
  'ui.zoom-in': 'Agrandir',
  'ui.zoom-out': 'Réduire',
  'ui.map-keys': 'Carte. Les flèches la déplacent ; + et - règlent le zoom.',
  'ui.map-legend':
    '● emplacement, ○ récepteur. Un cercle rouge marque un emplacement hors de sa zone. L’échelle est exacte au centre de la carte. Les contours (Natural Earth) et les noms de pays ne sont pas ceux de l’UIT.',
} as const;
