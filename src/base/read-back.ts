import { LIMITS, type Limit } from './limits.ts';
import type { Put } from './output.ts';
import { Refusal } from './refusal.ts';

// What fxmkit would refuse to read, it refuses to write.

type LimitOnOutput = Extract<Limit, `zip${string}` | `sheet${string}` | 'workbookExpandedBytes' | 'cellLength'>;

export function assertReadable(amount: number, limit: LimitOnOutput): void {
  const most = LIMITS[limit];
  if (amount > most)
    throw new Refusal('limit.output', { what: limit, limit: limit.endsWith('Bytes') ? most / 2 ** 20 : most });
}

/** Passes bytes on until they come to more than the limit. */
export function within(limit: Extract<LimitOnOutput, `${string}Bytes`>, put: Put): Put {
  let size = 0;
  return (bytes) => {
    size += bytes.length;
    assertReadable(size, limit);
    put(bytes);
  };
}
