export interface PackedMember {
  readonly name: string;
  readonly administration: string;
  readonly email: string | undefined;
  readonly notices: number;
  /** Such as `T11 ADD: 12`. */
  readonly kinds: readonly string[];
}
