import { bytesOf } from './files.ts';
import type { Workspace } from './workspace.ts';

/** What the Register view asks of the worker. */
export function registerCalls(w: Workspace) {
  return { bytes: () => bytesOf(w) };
}
