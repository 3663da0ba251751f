import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { assertReadableWhole, type Folder, type FolderFile, isClutter } from '../base/folder.ts';
import { LIMITS } from '../base/limits.ts';
import { overLimit } from '../base/refusal.ts';
import { withFile } from './files.ts';

function fileAt(path: string, name: string): FolderFile {
  // A folder may hold tens of thousands of files, so a size is looked up only for those that are used.
  let size: number | undefined;
  const sizeOf = () => {
    size ??= withFile(path, () => statSync(path).size);
    return size;
  };
  return {
    name,
    get size() {
      return sizeOf();
    },
    async read() {
      assertReadableWhole(path, sizeOf());
      return withFile(path, () => readFileSync(path));
    },
    async readPart(offset, length, room) {
      const wanted = Math.max(0, Math.min(length, sizeOf() - offset));
      assertReadableWhole(path, wanted);
      const bytes = room ? new Uint8Array(room, 0, wanted) : new Uint8Array(wanted);
      const file = withFile(path, () => openSync(path, 'r'));
      try {
        const read = withFile(path, () => readSync(file, bytes, 0, wanted, offset));
        return bytes.subarray(0, read);
      } finally {
        closeSync(file);
      }
    },
  };
}

function filesUnder(root: string): FolderFile[] {
  const files: FolderFile[] = [];
  // Links are followed, and one may lead back up.
  const seen = new Set<string>();
  const walk = (folder: string, prefix: string) => {
    const real = withFile(folder, () => realpathSync(folder));
    if (seen.has(real)) return;
    seen.add(real);
    const entries = withFile(folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isClutter(entry.name) || /^(System Volume Information|\$RECYCLE\.BIN|lost\+found)$/i.test(entry.name))
        continue;
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? withFile(path, () => statSync(path, { throwIfNoEntry: false })) : entry;
      if (kind?.isDirectory()) walk(path, `${prefix}${entry.name}/`);
      // A link that leads nowhere stays, so that reading it says what is wrong.
      else if (!kind || kind.isFile()) files.push(fileAt(path, prefix + entry.name));
      if (files.length + seen.size > LIMITS.folderFiles) throw overLimit('folderFiles');
    }
  };
  walk(root, '');
  return files;
}

/** A folder with its sub-folders, or one file. A path that leads nowhere is refused at once. */
export function openFolder(location: string): Folder {
  const isFolder = withFile(location, () => statSync(location).isDirectory());
  return { location, files: async () => (isFolder ? filesUnder(location) : [fileAt(location, basename(location))]) };
}
