import type { NoticeType } from '../notice/families.ts';
import { familyOf } from '../notice/types.ts';
import type { Copy } from './files.ts';
import { isRefused, type Received } from './intake.ts';

const familyOfRow = ({ type }: { type: string }) => familyOf(type as NoticeType);

/**
 * Release 1 kept a file whole, but registered only its FXM notices. If such a file comes again, this marks the
 * notices that the register has had, so that the others are taken alone. False if there are no others.
 */
export function keepOnlyPassedOver({ batches }: Received, copy: Copy): boolean {
  const had = new Set(copy.notices?.map(familyOfRow));
  const incoming = batches.flatMap((batch) => (isRefused(batch) ? [] : batch.incoming));
  const known = incoming.filter(({ row }) => had.has(familyOfRow(row)));
  if (known.length === incoming.length) return false;
  for (const sent of known) Object.assign(sent, { isRepeat: true, findings: undefined });
  return true;
}
