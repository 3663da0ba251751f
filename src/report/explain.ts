import { groupBy } from '../base/lists.ts';
import { Refusal } from '../base/refusal.ts';
import { nearest } from '../base/text.ts';
import { FIX_IS_SAFE } from '../check/fix-kinds.ts';
import { isRuleId, RULE_IDS, RULES } from '../check/rules/all.ts';
import { clauseLabel } from '../check/wording.ts';
import type { RuleId } from '../messages/catalogue.ts';
import type { Translate } from '../messages/translate.ts';
import { formatOf, meaningOf, nameOf, presenceText, startsSeriesOrIsPlain, useIn } from '../notice/describe.ts';
import { ALL_EXAMPLES } from '../notice/examples.ts';
import { FOREIGN_FAMILIES, type NoticeType } from '../notice/families.ts';
import type { Item } from '../notice/item.ts';
import { badValue, goodValue } from '../notice/item-examples.ts';
import { ITEMS, itemsOfFamily } from '../notice/items.ts';
import { KEYS, knownKey } from '../notice/keys.ts';
import { itemOfColumn } from '../notice/lookup.ts';
import { layoutOf } from '../notice/presence.ts';
import { CHECKED_TYPES, NOTICE_TYPES } from '../notice/types.ts';
import type { Edition } from '../notice/vocabulary.ts';
import type { ReportedBand } from './band-facts.ts';

export interface Explanation {
  readonly id: string;
  readonly title: string;
  readonly lines: readonly string[];
  readonly good?: string;
  readonly bad?: string;
  /** For a frequency. */
  readonly band?: ReportedBand;
}

/** A key that only broadcasting notices have is explained too. */
const EXPLAINED = [
  ...ITEMS,
  ...FOREIGN_FAMILIES.flatMap(itemsOfFamily).filter(({ id }) => !ITEMS.some((item) => item.id === id)),
];

export function explainRule(id: RuleId, t: Translate): Explanation {
  const { severity, clause = '', example, fixes = [] } = RULES[id];
  const lines = [t(`about.${id}`), t('report.help', { help: t(`help.${id}`) })];
  for (const kind of fixes) lines.push(t('explain.fixes', { safe: String(FIX_IS_SAFE[kind]), fix: t(`fix.${kind}`) }));
  const title = [t(`severity.${severity}`), clauseLabel(clause, t)].filter(Boolean).join(', ');
  if (!example) return { id, title, lines };
  const { notice, good, bad } = example;
  lines.push(`${t('explain.with', { type: ALL_EXAMPLES[notice].t_notice_type })}:`);
  return { id, title, lines, good, bad: bad.replace('\ufeff', '(BOM)') || t('explain.left-out') };
}

function explainItem(item: Item, edition: Edition, t: Translate): Explanation {
  const { key, number, clause, section } = item;
  const types = CHECKED_TYPES.filter((type) => item.types.includes(type));
  // A series is given whole or not at all.
  const presenceIn = (type: NoticeType) =>
    item.azimuth === undefined ? useIn(item, type, edition) : layoutOf({ type, edition, action: 'ADD' })[section];
  const byText = groupBy(types, (type) => presenceText(presenceIn(type), type, t));
  const actions =
    item.role === 'header' ? '' : item.role === 'target' ? ' (MODIFY, SUPPRESS, WITHDRAW)' : ' (ADD, MODIFY)';
  const lines = [meaningOf(item, t), t('explain.value', { format: formatOf(item, undefined, edition, t) })];
  if (item.repeats) lines.push(t('explain.repeats'));
  for (const [text, sharing] of byText) lines.push(`${sharing.join(' ')}${actions}: ${text}`);
  const isForeign = !NOTICE_TYPES.includes(types[0]!);
  const { excluded } = layoutOf({ type: types[0]!, edition, action: item.role === 'target' ? 'ADD' : 'SUPPRESS' })[
    section
  ].byKeyId[item.id]!;
  if (excluded && !isForeign) lines.push(t('explain.barred', { why: t(excluded.why, { type: types[0] }) }));
  const title = [nameOf(item, t), number && t('explain.number', { number }), clauseLabel(clause, t), `<${section}>`];
  return {
    id: item.column,
    title: title.filter(Boolean).join(', '),
    lines,
    ...(goodValue(item) && { good: `${key}=${goodValue(item)}`, bad: `${key}=${badValue(item)}` }),
  };
}

/** A rule's id, a key (bare or with its section's prefix), or an item number such as `1b`. Empty for anything else. */
export function explainTopic(topic: string, edition: Edition, t: Translate): Explanation[] {
  const name = topic.trim().toLowerCase();
  if (isRuleId(name)) return [explainRule(name, t)];
  const hasNumber = (item: Item) =>
    [item.number, ...Object.values(item.inType ?? {}).map(([number]) => number)].some(
      (number) => number.toLowerCase() === name,
    );
  const prefixed = name.includes('.') ? itemOfColumn(name) : undefined;
  const items = prefixed
    ? [prefixed]
    : EXPLAINED.filter(
        (item) =>
          item.key === knownKey(name) || (item.name === name && item.azimuth === 0) || (name !== '' && hasNumber(item)),
      );
  return items.map((item) => explainItem(item, edition, t));
}

export function unknownTopic(topic: string): Refusal {
  const suggestion = nearest(topic.trim().toLowerCase(), [...RULE_IDS, ...KEYS]) ?? 'none';
  return new Refusal('refusal.unknown-topic', { topic, suggestion });
}

/** Everything that can be explained, in headed groups. */
export function topics(t: Translate): { heading: string; rows: [name: string, text: string][] }[] {
  const rules = [...groupBy(RULE_IDS, (id) => RULES[id].category)].map(([category, ids]) => ({
    heading: `${t('explain.rules')}: ${t(`category.${category}`)}`,
    rows: ids.map((id): [string, string] => [id, t(`about.${id}`)]),
  }));
  const items = [...groupBy(EXPLAINED.filter(startsSeriesOrIsPlain), ({ section }) => section)].map(
    ([section, own]) => ({
      heading: `${t('explain.items')}: <${section}>`,
      rows: own.map((item): [string, string] => [item.column, `${item.number.padEnd(6)}${nameOf(item, t)}`]),
    }),
  );
  return [...rules, ...items];
}
