/** In the order in which they are drawn. */
export const SHAPES = ['area', 'beam', 'link', 'receiver', 'site'] as const;
