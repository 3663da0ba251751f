// What front ends may know of a digest.

export type * from '../../ific/digest/shapes.ts';
