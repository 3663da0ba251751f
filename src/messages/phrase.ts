import type { ArgumentsIn } from './arguments.ts';
import type { English, MessageId } from './catalogue.ts';

export type Argument = string | number | Phrase | undefined;
export type Args = Readonly<Record<string, Argument>>;

type Used<Id extends MessageId> = ArgumentsIn<English[Id]>;
type Names<Id extends MessageId, Given> = Exclude<Used<Id>[0], Given | 'frontEnd'>;

/** The arguments that a message needs, without those that are `Given` by whoever passes it on. */
export type ArgsOf<Id extends MessageId, Given extends string = never> = Args & {
  readonly [Name in Names<Id, Given>]: [Name, 'plural'] extends Used<Id> ? number : Argument;
};

/** The same as a function's last parameter, which a message without arguments does not need. */
export type ArgsFor<Id extends MessageId, Given extends string = never> = [Names<Id, Given>] extends [never]
  ? [args?: Args]
  : [args: ArgsOf<Id, Given>];

/** A message that has its arguments but no language yet. */
export interface Phrase<Id extends MessageId = MessageId> {
  readonly id: Id;
  readonly args?: Args;
}

export function phrase<Id extends MessageId>(id: Id, ...[args]: ArgsFor<Id>): Phrase<Id> {
  return { id, args };
}

/** A phrase written as an object: one of these ids, with that id's arguments. */
export type Stated<Ids extends MessageId, Given extends string = never> = {
  [Id in Ids]: { readonly id: Id } & ([Names<Id, Given>] extends [never]
    ? { readonly args?: Args }
    : { readonly args: ArgsOf<Id, Given> });
}[Ids];
