// Reads a message's arguments from its ICU text, so that the compiler refuses a call that lacks one.

type Found = readonly [name: string, kind: string];

/** In a message, or in one branch of a choice. `Open` has a member for each choice that is not yet closed. */
type InText<Text, Open extends 0[], Names extends Found> = Text extends `${infer Before}{${infer After}`
  ? Before extends `${string}}${infer Rest}`
    ? InChoice<`${Rest}{${After}`, Open, Names>
    : InArgument<After, Open, Names>
  : Names;

type InArgument<Text, Open extends 0[], Names extends Found> = Text extends `${infer Inside}}${infer After}`
  ? Inside extends `${infer Name}, ${infer Kind extends 'plural' | 'select'},${string}`
    ? InChoice<Text, [0, ...Open], Names | [Name, Kind]>
    : InText<After, Open, Names | (Inside extends `${infer Name}, ${string}` ? [Name, 'plural'] : [Inside, 'any'])>
  : Names;

/** Between the branches of a choice. */
type InChoice<Text, Open extends 0[], Names extends Found> = Text extends `${infer Before}{${infer After}`
  ? Before extends `${string}}${infer Rest}`
    ? InText<`${Rest}{${After}`, Open extends [0, ...infer Outer extends 0[]] ? Outer : [], Names>
    : InText<After, Open, Names>
  : Names;

/** Each argument of a text, as its name and how it is used: `plural` for a number, `select`, or `any`. */
export type ArgumentsIn<Text> = Text extends string ? InText<Text, [], never> : never;
