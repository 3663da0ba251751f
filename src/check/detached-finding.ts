import type { Argument } from '../messages/phrase.ts';
import { Entry, type Place, Section } from '../notice/format/tree.ts';
import type { Finding } from './finding.ts';

/** From this length, V8 keeps a part of a string as a view of the whole. */
const SHORTEST_VIEW = 13;

const own = <Text extends string | undefined>(text: Text): Text =>
  text === undefined || text.length < SHORTEST_VIEW ? text : (JSON.parse(JSON.stringify(text)) as Text);

function ownPlace(place: Place, key: string | undefined): Place {
  const { line, column, cell, source } = place;
  const copy =
    place instanceof Entry
      ? new Entry(place.id, place.key === key ? key : own(place.key), own(place.value), line)
      : place instanceof Section
        ? new Section(place.kind, own(place.name), line)
        : { line };
  return Object.assign(copy, { column, cell, source: own(source) });
}

/**
 * A finding that reads the same, and keeps neither its notice nor the text round it in memory. It can be shown, but
 * not mended.
 */
export function detached(finding: Finding): Finding {
  const { place, reference } = finding;
  const key = own(finding.key);
  const args: Record<string, Argument> = { ...finding.args };
  for (const name in args) {
    const value = args[name];
    if (typeof value === 'string') args[name] = value === key ? key : own(value);
  }
  return { ...finding, key, args, reference: own(reference), place: place && ownPlace(place, key) };
}
