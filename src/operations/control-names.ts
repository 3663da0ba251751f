import type { Phrase } from '../messages/phrase.ts';
import type { Translate } from '../messages/translate.ts';

/** The page's user knows an option by the label of its field, in a search or a study. */
export function namingControl(phrase: Phrase, t: Translate): Phrase {
  const option = phrase.args?.option;
  const name = typeof option === 'object' && option.args?.name;
  const id = [`ui.find-${name}`, `ui.option-${name}`].find(t.has);
  return id ? { ...phrase, args: { ...phrase.args, option: { id } } } : phrase;
}
