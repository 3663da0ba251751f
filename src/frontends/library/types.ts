// The library's public types. They import nothing, so that the published declarations stand alone.

export interface ReadOptions {
  /** The language of messages. The default is `en`. */
  lang?: 'en' | 'es' | 'fr' | (string & {});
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
