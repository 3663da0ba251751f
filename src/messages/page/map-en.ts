export default {
  'ui.view-form': 'Form',
  'ui.zoom-in': 'Zoom in',
  'ui.zoom-out': 'Zoom out',
  'ui.map-keys': 'Map. The arrow keys move it; + and - zoom.',
  'ui.map-legend':
    '● site, ○ receiver. A red ring marks a site outside its area. The scale is true at the middle of the map. Outlines (Natural Earth) and the names of countries are not ITU’s.',
} as const;
