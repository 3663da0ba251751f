export default {
  'ui.view-form': 'Formulaire',
  'ui.zoom-in': 'Agrandir',
  'ui.zoom-out': 'Réduire',
  'ui.map-keys': 'Carte. Les flèches la déplacent ; + et - règlent le zoom.',
  'ui.map-legend':
    '● emplacement, ○ récepteur. Un cercle rouge marque un emplacement hors de sa zone. Les contours sont de Natural Earth, non de l’UIT.',
} as const;
