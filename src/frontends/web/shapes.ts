/** In the order in which they are drawn. */
export const SHAPES = ['area', 'zone', 'beam', 'link', 'receiver', 'site'] as const;
