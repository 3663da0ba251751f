import { choice, optionNamed } from '../base/choice.ts';
import { type Day, parseDate, today } from '../base/date.ts';
import type { Folder } from '../base/folder.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest } from '../base/text.ts';
import { isRuleId, RULE_IDS } from '../check/rules/all.ts';
import type { CheckSettings, RuleLevels } from '../check/settings.ts';
import type { Input } from '../notice/format/input.ts';
import { SEVERITIES } from '../notice/vocabulary.ts';
import type { Reference } from '../reference/reference.ts';
import { definitionOf, type FormOption, type JUDGING, type OperationName, type OptionOf } from './definitions.ts';
import { OPTIONS, type OptionName, type OptionSpec } from './options.ts';

type Value<Spec extends OptionSpec> = Spec extends { allowed: readonly (infer Allowed)[] }
  ? Allowed
  : {
      flag: boolean;
      output: boolean;
      text: string;
      day: Day;
      count: number;
      list: string[];
      pairs: Record<string, string>;
      input: Input;
      folder: Folder;
      choice: never;
    }[Spec['kind']];

export type OptionValues<Names extends OptionName> = { readonly [Name in Names]?: Value<(typeof OPTIONS)[Name]> };

/** An operation's options once they are read. */
export type OptionsOf<Name extends OperationName> = OptionValues<OptionOf<Name>> & FormOption<Name>;

function read(name: string, spec: OptionSpec, given: unknown): unknown {
  const refuse = (allowed: string, value = given): never => {
    throw new Refusal('refusal.option', { option: optionNamed(name), value: String(value), allowed });
  };
  const textOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : refuse('hint' in spec ? spec.hint : '', value);
  const pairOf = (pair: string) => {
    const equals = pair.indexOf('=');
    return equals < 1 ? refuse('KEY=VALUE', pair) : [pair.slice(0, equals).trim(), pair.slice(equals + 1)];
  };
  switch (spec.kind) {
    case 'input':
      return given;
    case 'folder':
      // Only a front end opens a path, so that no request can name one on a server.
      return typeof Object(given).files === 'function' ? given : refuse(spec.hint);
    case 'text':
      return textOf(given);
    case 'choice':
      return choice(optionNamed(name), textOf(given), spec.allowed as readonly string[]);
    case 'flag':
    case 'output':
      return /^(true|false)$/.test(String(given)) ? String(given) === 'true' : refuse('true, false');
    case 'day':
      return parseDate(String(given)) || refuse('YYYY-MM-DD');
    case 'count':
      return /^\d{1,15}$/.test(String(given)) && Number(given) >= spec.least
        ? Number(given)
        : refuse(`${spec.least}, ${spec.least + 1}, ${spec.least + 2}, …`);
    case 'list':
      return [given].flat().map(textOf);
    case 'pairs':
      return Object.fromEntries(
        typeof given === 'object' && !Array.isArray(given)
          ? Object.entries(given!).flatMap(([key, value]) => (value === undefined ? [] : [[key, textOf(value)]]))
          : [given].flat().map(textOf).map(pairOf),
      );
  }
}

/** Takes typed values or their texts, so that every front end refuses the same mistakes in the same words. */
export function readOptions<Name extends OperationName>(
  operation: Name,
  given: Readonly<Record<string, unknown>>,
): OptionsOf<Name> {
  const { options, forms } = definitionOf(operation);
  const values = options.flatMap((name) =>
    given[name] == null ? [] : [[name, read(name, OPTIONS[name], given[name])]],
  );
  const to = forms && given.to != null ? choice(optionNamed('to'), String(given.to), forms) : undefined;
  return { ...Object.fromEntries(values), to };
}

export function checkSettingsOf(
  { edition, asOf = today(), rule = {}, maxFindings }: OptionValues<(typeof JUDGING)[number]>,
  reference: Reference,
): CheckSettings {
  const levels: RuleLevels = {};
  for (const [id, level] of Object.entries(rule)) {
    if (!isRuleId(id))
      throw new Refusal('refusal.unknown-topic', { topic: id, suggestion: nearest(id, RULE_IDS) ?? 'none' });
    levels[id] = choice(optionNamed('rule', ` ${id}`), level, ['off', ...SEVERITIES]);
  }
  return { reference, levels, edition, asOf, maxFindings };
}
