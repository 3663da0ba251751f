import { Help, type HelpConfiguration } from 'commander';
import { widthOf } from '../../base/text-width.ts';
import type { Translate } from '../../messages/translate.ts';

const TITLES = { 'Usage:': 'cli.usage', 'Options:': 'cli.options', 'Commands:': 'cli.commands' } as const;

/** Stands between two Chinese characters, where a line may break although there is no space. Commander takes it for one. */
const MAY_BREAK = '\ufeff';

/** Commander's help, in one language. */
export function helpIn(t: Translate): HelpConfiguration {
  const placeholders = (text: string) =>
    text.replace(/(?<=\[)(options|command)(?=\])|\b[A-Z]{3,}\b/g, (word) => t('cli.placeholder', { word }));
  return {
    displayWidth: widthOf,
    minWidthToWrap: 30,
    styleTitle: (title) => (title in TITLES ? t(TITLES[title as keyof typeof TITLES]) : title),
    styleOptionText: placeholders,
    styleArgumentText: placeholders,
    styleSubcommandText: placeholders,
    boxWrap(this: Help, text, width) {
      const breakable = text.replace(/(?<=[\p{sc=Han}，。；：、])(?=\p{sc=Han})/gu, MAY_BREAK);
      return Help.prototype.boxWrap.call(this, breakable, width).replaceAll(MAY_BREAK, '');
    },
  };
}
