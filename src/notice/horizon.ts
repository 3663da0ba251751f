import { warningIf } from './conditions.ts';
import { number, range } from './item.ts';
import type { ValueType } from './value-types.ts';

// Effective heights and antenna diagrams, which GE06 and broadcasting notices share.

export const EFFECTIVE_HEIGHT: ValueType = number('m', { usual: range(-3000, 3000) });
export const ATTENUATION: ValueType = number('dB', { usual: range(0, 40) });

export const ONLY_VERTICAL = warningIf('when.only-vertical', ({ t_polar }) => t_polar?.text === 'V');
export const ONLY_HORIZONTAL = warningIf('when.only-horizontal', ({ t_polar }) => t_polar?.text === 'H');
