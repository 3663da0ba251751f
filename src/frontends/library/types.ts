// The library's public types. They import nothing, so that the published declarations stand alone.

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

export interface ReportedFinding {
  rule: string;
  severity: 'error' | 'warning' | 'info';
  /** The item at fault or missing, in lower case; or a section's name, in upper case. */
  key?: string;
  clause: string;
  /** From 1; absent for the file as a whole. */
  notice?: number;
  /** The notice's own reference. */
  reference?: string;
  line?: number;
  column?: number;
  /** In a spreadsheet, instead of line and column. */
  cell?: string;
  message: string;
  help: string;
  fix?: { safe: boolean; value?: string };
}

export interface ReportedFile {
  path: string;
  notices: number;
  errors: number;
  warnings: number;
  infos: number;
  findings: ReportedFinding[];
}

export interface Report {
  files: ReportedFile[];
  notChecked: string[];
}

export interface ReadOptions {
  /** The language of messages. The default is `en`. */
  lang?: 'en' | 'es' | 'fr';
}

export interface CheckOptions extends ReadOptions {
  /** What the report calls the input. */
  path?: string;
  /** By default each notice is judged by the edition that its provision is spelled in. */
  edition?: '1999' | 'current';
  /** YYYY-MM-DD. The default is today, in UTC. */
  asOf?: string;
  rules?: Record<string, 'off' | 'info' | 'warning' | 'error'>;
  /** Findings listed for each rule and file. The default is 100; 0 lists all. */
  maxFindings?: number;
  /** A folder of reference tables that replace the built-in ones. */
  tables?: string;
}

export interface WriteOptions extends ReadOptions {
  /** The default is `text`. */
  format?: 'text' | 'xml' | 'json';
  /** Respells the provisions. */
  edition?: '1999' | 'current';
}
