import { kebabCase } from '../base/choice.ts';
import type { MessageId } from '../messages/catalogue.ts';
import type { Translate } from '../messages/translate.ts';
import { OPTIONS, type OptionName, type OptionSpec } from './options.ts';

export function flagNameOf(name: OptionName): string {
  const spec: OptionSpec = OPTIONS[name];
  return 'flag' in spec ? spec.flag : kebabCase(name);
}

export const helpForOption = (name: OptionName, t: Translate): string =>
  t({ id: `option.${flagNameOf(name)}` as MessageId });
