// Notices as plain objects, as the library and the JSON form give them.

/**
 * A section in JSON form. A key maps to its value as written, or to a list if it repeats; the name of a
 * sub-section (`ANTENNA`) maps to a list of sections.
 */
export interface Notice {
  [name: string]: string | readonly (string | Notice)[] | undefined;
}

export interface NoticeFile {
  head?: Notice;
  notices: Notice[];
  /** The administration's own top-level keys and sections. */
  other?: Notice;
  /** When it is absent, `write` counts the notices. */
  tail?: Notice;
}
