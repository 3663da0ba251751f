import { memorySpool } from '../../src/base/spool.ts';
import { repairText } from '../../src/repair/repair-text.ts';
import { SpooledText } from '../../src/repair/spooled-text.ts';
import { options } from './engine.ts';

export const IN_MEMORY = { openSpool: memorySpool };

export const mendedText = async (text, unsafe) =>
  (await repairText(new SpooledText(memorySpool()).add(text), options, unsafe, IN_MEMORY)).text.whole();
