export interface WrittenFiles {
  /** The bytes that `-o` would write. Absent where the command would write nothing. */
  readonly output?: Uint8Array;
  /** With the option of the same name. */
  readonly review?: Uint8Array;
  readonly eml?: Uint8Array;
  readonly requests?: Uint8Array;
  /** With `split`, in place of `output`: each file, by its band or its number. */
  readonly parts?: Record<string, Uint8Array>;
}
