import { useMemo, useState } from 'react';
import type { Mapping } from '../../../../sheets/mapping.ts';
import type { Proposed } from '../../worker/import/calls.ts';
import { engine } from '../engine.ts';

export interface SheetToImport extends Proposed {
  readonly id: number;
  readonly name: string;
}

export interface ImportState extends SheetToImport {
  readonly past: readonly Proposed[];
  /** The mapping as it was proposed, loaded or last saved. */
  readonly saved: Mapping;
  /** What the last change was to. Keystrokes in one field are undone together. */
  readonly topic?: string;
  /** Raised when the whole mapping is replaced, and its questions are put first again. */
  readonly round: number;
  readonly tries: number;
  readonly isShown: boolean;
}

/** The import in progress. It lasts, in sight or not, until it is given up or another begins. */
export function useImport() {
  const [state, setState] = useState<ImportState>();
  const steps = useMemo(() => {
    const update = (changed: (now: ImportState) => Partial<ImportState>) =>
      setState((now) => now && { ...now, ...changed(now) });
    const remembered = ({ past, mapping, guesses, isUntouched }: ImportState) => [
      ...past,
      { mapping, guesses, isUntouched },
    ];
    return {
      show: (isShown: boolean) => update(() => ({ isShown })),
      /** `name` is the key or the setting, whose guess the user has now looked at. */
      change: (mapping: Mapping, name: string, field?: string) =>
        update((now) => {
          const topic = field && `${name} ${field}`;
          const guesses = new Map([...now.guesses].filter(([key]) => key !== name));
          const past = topic && topic === now.topic ? now.past : remembered(now);
          return { mapping, guesses, topic, past, isUntouched: false };
        }),
      replace: ({ mapping, guesses, isUntouched }: Proposed, isSaved: boolean) =>
        update((now) => ({
          mapping,
          guesses,
          isUntouched,
          past: remembered(now),
          saved: isSaved ? mapping : now.saved,
          topic: undefined,
          round: now.round + 1,
        })),
      /** Takes the names that the columns now have, which is no step of the user's. */
      respell: (asked: Mapping, mapping: Mapping) =>
        update((now) => (now.mapping === asked ? { mapping, saved: now.saved === asked ? mapping : now.saved } : {})),
      /** Has the same mapping tried again. */
      retry: () => update(({ tries }) => ({ tries: tries + 1 })),
      undo: () => update(({ past }) => ({ ...past.at(-1), past: past.slice(0, -1), topic: undefined })),
      markSaved: (saved: Mapping) => update(() => ({ saved })),
    };
  }, []);
  /** Ends the import in progress, and starts the next if there is one. */
  const begin = (sheet?: SheetToImport) => {
    if (state) void engine.endImport(state.id);
    setState(sheet && { ...sheet, past: [], saved: sheet.mapping, round: 0, tries: 0, isShown: true });
  };
  return { ...steps, state, begin, isUnsaved: state !== undefined && state.mapping !== state.saved };
}

export type ImportSession = ReturnType<typeof useImport>;
