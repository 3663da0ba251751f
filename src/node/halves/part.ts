import { closeSync, openSync, readSync } from 'node:fs';
import { Duplicates } from '../../check/duplicates.ts';
import { FileChecker } from '../../check/file-checker.ts';
import type { FileReport } from '../../check/file-report.ts';
import type { Finding } from '../../check/finding.ts';
import type { CheckSettings } from '../../check/settings.ts';
import { CHUNK_BYTES } from '../../notice/format/input.ts';
import { TextReader } from '../../notice/format/text-reader.ts';
import { Entry, type Place, Section } from '../../notice/format/tree.ts';
import { withFile } from '../files.ts';

/** Byte offsets of a file's first NOTICE, of one near its middle, and of its TAIL. */
export interface Cuts {
  readonly path: string;
  readonly first: number;
  readonly middle: number;
  readonly tail: number;
}

/** Checks chosen stretches of a text file as if they were the whole. */
export class PartChecker {
  readonly duplicates = new Duplicates();
  readonly checker: FileChecker;
  readonly reader: TextReader;
  otherSections = 0;

  constructor(
    private readonly path: string,
    options: CheckSettings,
  ) {
    const onSection = ({ kind }: Section) => {
      if (kind !== 'NOTICE') this.otherSections++;
    };
    this.checker = new FileChecker(path, options, { duplicates: this.duplicates, onSection });
    this.reader = new TextReader(this.checker);
  }

  read(from: number, to: number, progress?: (offset: number) => void): void {
    const file = withFile(this.path, (path) => openSync(path, 'r'));
    const buffer = new Uint8Array(CHUNK_BYTES);
    try {
      for (let [at, chunks] = [from, 0]; at < to; chunks++) {
        const length = withFile(this.path, () => readSync(file, buffer, 0, Math.min(CHUNK_BYTES, to - at), at));
        if (length === 0) break;
        // Whole lines spare the reader a copy.
        const lines = buffer.lastIndexOf(10, length - 1) + 1 || length;
        this.reader.push(buffer.subarray(0, lines));
        at += lines;
        if (chunks % 32 === 0) progress?.(at);
      }
    } finally {
      closeSync(file);
    }
  }
}

/** What the second thread found. Lines and notices count from the start of its half. */
export interface Half
  extends Pick<FileReport, 'findings' | 'byRule' | 'notices' | 'types' | 'foreignNotices' | 'faultyNotices'> {
  readonly lines: number;
  readonly names: ReturnType<Duplicates['contents']>;
}

/** A place loses its class on its way between threads. */
function revived(place: Place, line: number): Place {
  const blank = 'key' in place ? new Entry(0, '', '', 0) : 'name' in place ? new Section(undefined, '', 0) : {};
  return Object.assign(blank, place, { line });
}

export function shifted(finding: Finding, lines: number, notices: number): Finding {
  const { place, notice, args } = finding;
  const { other } = args;
  return {
    ...finding,
    notice: notice && notice + notices,
    place: place && revived(place, place.line + lines),
    args:
      typeof other === 'object'
        ? { ...args, other: { ...other, args: { ...other.args, notice: Number(other.args?.notice) + notices } } }
        : args,
  };
}
