import type { Item } from '../../notice/item.ts';
import { ITEMS, itemsOfFamily } from '../../notice/items.ts';
import { ALL_FAMILIES } from '../../notice/types.ts';
import type { Context } from '../context.ts';
import type { Field, Part } from './part.ts';
import { readCoordinate, readCount, readDate, readFrequency, readNumber, readTime } from './quantities.ts';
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
} from './symbols.ts';
import { readEmail, readReference, readText } from './texts.ts';

type ValueReader = (c: Context, field: Field, part: Part) => void;

function readerOf({ value: shape }: Item): ValueReader {
  // biome-ignore format: one line for each kind of value
  switch (shape.kind) {
    case 'code': return readCode;
    case 'number': return (c, field) => readNumber(c, field, shape);
    case 'coordinate': return (c, field) => readCoordinate(c, field, shape.axis);
    case 'text': return (c, field) => readText(c, field, shape);
    case 'time': return (c, field) => readTime(c, field, shape.edge, shape.mayLackColon);
    case 'frequency': return (c, field) => readFrequency(c, field, shape.usual);
    case 'provision': return (c, field) => readProvision(c, field, shape.list, shape.isByType);
    case 'address': return (c, field) => readTable12(c, field, 'address');
    case 'agency': return (c, field) => readTable12(c, field, 'agency');
    case 'channel': return (c, field) => readChannel(c, field, shape.plan);
    case 'area': return readArea;
    case 'date': return readDate;
    case 'reference': return readReference;
    case 'bandwidth': return readBandwidth;
    case 'emission': return readEmission;
    case 'polarization': return readPolarization;
    case 'administration': return readAdministration;
    case 'callSign': return readCallSign;
    case 'zone': return readZone;
    case 'band': return readBand;
    case 'count': return readCount;
    case 'email': return readEmail;
  }
}

/** By the items' serial numbers. */
const READERS = [...ALL_FAMILIES.flatMap(itemsOfFamily), ...ITEMS].map(readerOf);

/** Checks one value on its own. Only a usable value gets its `text` and `number` set. */
export function readValue(c: Context, field: Field, part: Part): void {
  READERS[field.item.serial]!(c, field, part);
}
