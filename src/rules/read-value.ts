import type { Context } from './context.ts';
import type { Field, Part } from './part.ts';
import { readCoordinate, readCount, readDate, readFrequency, readNumber, readTime } from './values/quantities.ts';
import {
  readAdministration,
  readArea,
  readBand,
  readBandwidth,
  readCallSign,
  readChannel,
  readCode,
  readEmission,
  readPolarization,
  readProvision,
  readTable12,
  readZone,
} from './values/symbols.ts';
import { readEmail, readReference, readText } from './values/texts.ts';

/** Checks one value on its own. Only a usable value gets its `text` and `number` set. */
export function readValue(c: Context, field: Field, part: Part): void {
  const shape = field.item.value;
  // biome-ignore format: one line for each kind of value
  switch (shape.kind) {
    case 'code': readCode(c, field, shape); break;
    case 'number': readNumber(c, field, shape); break;
    case 'coordinate': readCoordinate(c, field, shape.axis); break;
    case 'text': readText(c, field, shape); break;
    case 'area': readArea(c, field); break;
    case 'time': readTime(c, field, shape.edge); break;
    case 'date': readDate(c, field); break;
    case 'frequency': readFrequency(c, field, shape.usual); break;
    case 'provision': readProvision(c, field, shape.list); break;
    case 'reference': readReference(c, field); break;
    case 'bandwidth': readBandwidth(c, field); break;
    case 'emission': readEmission(c, field); break;
    case 'address': case 'agency': readTable12(c, field, shape.kind); break;
    case 'polarization': readPolarization(c, field); break;
    case 'administration': readAdministration(c, field); break;
    case 'callSign': readCallSign(c, field); break;
    case 'zone': readZone(c, field, part); break;
    case 'channel': readChannel(c, field, shape.plan); break;
    case 'band': readBand(c, field); break;
    case 'count': readCount(c, field); break;
    case 'email': readEmail(c, field); break;
    default: shape satisfies never;
  }
}
