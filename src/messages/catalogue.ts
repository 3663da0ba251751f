import type english from './catalogues/en.ts';

export type English = typeof english;
export type MessageId = keyof English;
export type Catalogue = Readonly<Record<MessageId, string>>;

/** What follows a prefix in the ids that have it. */
export type After<Prefix extends string, Id = MessageId> = Id extends `${Prefix}${infer Rest}` ? Rest : never;

/** A rule exists once the catalogue says what it is about. */
export type RuleId = After<'about.'>;

/** Its rule's id, then perhaps a full stop and a variant. */
export type FindingId = Extract<MessageId, RuleId | `${RuleId}.${string}`>;
