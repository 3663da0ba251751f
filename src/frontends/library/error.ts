/** Thrown when a job cannot be done at all. Faults in notices are findings, and are not thrown by `check`. */
export class FxmError extends Error {
  override readonly name = 'FxmError';

  constructor(
    message: string,
    /** `limit` for input past a limit, `damaged` for a file that cannot be read whole, else `refused`. */
    readonly code: 'limit' | 'damaged' | 'refused',
  ) {
    super(message);
  }
}
