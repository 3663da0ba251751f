import type { BandNote } from '../worker/band-note.ts';

/** What is allocated at a notice's frequency, and what that band asks of the notice. */
export function BandNotes({ notes }: { notes: readonly BandNote[] }) {
  return notes.map(({ title, lines }) => (
    <div key={title} className="band-note" role="note" aria-label={title}>
      <b>{title}</b>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  ));
}
