import { kebabCase } from '../base/choice.ts';
import type { MessageId } from '../messages/catalogue.ts';
import type { Translate } from '../messages/translate.ts';
import { OPTIONS, type OptionName, type OptionSpec } from './options.ts';

export function flagNameOf(name: OptionName): string {
  const spec: OptionSpec = OPTIONS[name];
  return 'flag' in spec ? spec.flag : kebabCase(name);
}

/** An option may mean something more exact in one operation. */
export function helpForOption(name: OptionName, operation: string, t: Translate): string {
  const [general, own] = [`option.${flagNameOf(name)}`, `option.${flagNameOf(name)}.${operation}`];
  return t({ id: t.has(own) ? own : (general as MessageId) });
}
