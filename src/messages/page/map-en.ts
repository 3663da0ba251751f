export default {
  'ui.view-form': 'Form',
  'ui.zoom-in': 'Zoom in',
  'ui.zoom-out': 'Zoom out',
  'ui.map-keys': 'Map. The arrow keys move it; + and - zoom.',
  'ui.map-legend':
    '● site, ○ receiver. A red ring marks a site outside its area. Outlines are Natural Earth’s, not ITU’s.',
} as const;
