import { userInfo } from 'node:os';

/** Who makes a change, when nobody is named. */
export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A user that the system has no name for, as in some containers.
    return `uid ${process.getuid?.()}`;
  }
}
