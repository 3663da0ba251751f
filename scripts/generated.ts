import { groupBy } from '../src/base/lists.ts';
import { FIX_IS_SAFE, type FixKind } from '../src/check/fix-kinds.ts';
import { RULE_IDS, RULES } from '../src/check/rules/all.ts';
import english from '../src/messages/catalogues/en.ts';
import { translator } from '../src/messages/translate.ts';
import { formatOf, nameOf, presenceText, useIn } from '../src/notice/describe.ts';
import { ALL_EXAMPLES } from '../src/notice/examples.ts';
import type { NoticeType } from '../src/notice/families.ts';
import { EXAMPLES, exampleText, FAULTY_EXAMPLE } from '../src/notice/fxm/examples.ts';
import type { Item } from '../src/notice/item.ts';
import { ITEMS, itemsOfFamily } from '../src/notice/items.ts';
import { clauseOf, itemNumberOf } from '../src/notice/lookup.ts';
import { layoutOf, parentIn } from '../src/notice/presence.ts';
import { SECTION_KINDS } from '../src/notice/sections.ts';
import { CHECKED_TYPES, depthOf, familyOf, traitsOf } from '../src/notice/types.ts';
import type { Edition } from '../src/notice/vocabulary.ts';
import { explainRule } from '../src/report/explain.ts';
import { CLAUSES, casesOf, REASONS, rulesOf } from '../tests/check/clauses/coverage.ts';
import { limitsPage } from './limits-page.ts';
import { code, page, table } from './markdown.ts';
import { tablesPage } from './reference-pages.ts';

const t = translator('en', english, 'command');

function inBothEditions(describe: (edition: Edition) => string): string {
  const [today, old] = [describe('current'), describe('1999')];
  return today === old ? today : `${today}. **1999:** ${old}`;
}

function itemRow(item: Item, type: NoticeType): string[] {
  const presence = inBothEditions((edition) => presenceText(useIn(item, type, edition), type, t));
  const value = formatOf(item, type, 'current', t) + (item.repeats ? '; repeats' : '');
  return [code(item.column), itemNumberOf(item, type), clauseOf(item, type), nameOf(item, t), value, presence];
}

function itemsPage(): string {
  const header = ['Key', 'Item', '§', 'Name', 'Value', 'Presence'];
  const isEnvelope = ({ section }: Item) => section === 'HEAD' || section === 'TAIL';
  const types = CHECKED_TYPES.flatMap((type) => {
    const kinds = SECTION_KINDS.filter((kind) => familyOf(type).sections[kind]?.types.includes(type));
    const sections = kinds.map((kind) => {
      const presence = inBothEditions((edition) =>
        presenceText(layoutOf({ type, edition, action: 'ADD' })[kind], type, t),
      );
      return [code(kind), code(parentIn(familyOf(type), kind) ?? ''), presence];
    });
    const items = itemsOfFamily(familyOf(type)).filter(
      (item) => !isEnvelope(item) && item.types.includes(type) && !item.azimuth,
    );
    return [
      `## ${type}: ${t(`type.${type}`)}`,
      ...(depthOf(type) === 'whole' ? [] : [`Checked ${t(`depth.${traitsOf(type)!.depth!}`)}.`]),
      table(['Section', 'Inside', 'Presence'], sections),
      table(
        header,
        items.map((item) => itemRow(item, type)),
      ),
    ];
  });
  return page(
    'Items by notice type',
    'The tables describe a MODIFY notice. An ADD takes no `t_trg_` key. SUPPRESS and WITHDRAW take only type, fragment, provision, action and the `t_trg_` keys. A prefix such as `rx.` names the key’s section, as in a [spreadsheet](spreadsheets.md). A key that ends in `@azm000` stands for 36, up to `@azm350`. [Other families](families.md) says what the tables of the G and broadcasting types rest on.',
    '## HEAD and TAIL',
    table(
      header,
      ITEMS.filter(isEnvelope).map((item) => itemRow(item, 'T11')),
    ),
    ...types,
  );
}

function rulesPage(): string {
  const categories = [...groupBy(RULE_IDS, (id) => RULES[id].category)].flatMap(([category, ids]) => [
    `## ${t(`category.${category}`)}`,
    ...ids.flatMap((id) => {
      const { title, lines, good, bad } = explainRule(id, t);
      const example =
        good && bad ? [`\`\`\`diff\n${bad.replace(/^/gm, '- ')}\n${good.replace(/^/gm, '+ ')}\n\`\`\``] : [];
      return [`### ${id}`, `*${title}.* ${lines.join(' ')}`, ...example];
    }),
  ]);
  const fixes = (Object.keys(FIX_IS_SAFE) as FixKind[]).map((kind) => [
    code(kind),
    FIX_IS_SAFE[kind] ? 'safe' : '**unsafe**',
    t(`fix.${kind}`),
    RULE_IDS.filter((id) => RULES[id].fixes?.includes(kind))
      .map((id) => `[${id}](#${id})`)
      .join(', '),
  ]);
  return page(
    'Rules and fixes',
    'An **error** would make the Bureau return the notice. A **warning** is probably wrong, or rests on unconfirmed data. An **info** says what was not checked. The severity shown is a rule’s usual one: the edition or weaker evidence can change it, and `--rule ID=LEVEL` overrides it. In the examples, `-` is bad and `+` is good.',
    '## Fixes',
    '`fxm fix` makes the safe ones, which keep the only meaning that the text can have. The others need `--unsafe`.',
    table(['Fix', 'Kind', 'What it does', 'Rules'], fixes),
    ...categories,
  );
}

function clausesPage(): string {
  const rows = CLAUSES.map((clause) => [
    clause,
    [...new Set(ITEMS.filter((item) => item.clause === clause).map(({ key }) => code(key)))].join(' '),
    REASONS[clause] ??
      rulesOf(clause)
        .map((id) => `[${id}](rules.md#${id})`)
        .join(', '),
    casesOf(clause).length > 0 ? `§ ${clause}: ${casesOf(clause).length}` : '',
  ]);
  return page(
    'The circular, clause by clause',
    'Each clause of CR/118, Addendum 1, Annex 4, with the rules that its tests prove. The tests are the rows of `tests/check/clauses/cases.ts`, model-written and run in both editions. To run one clause’s: `npx vitest run clauses -t "§ 2.16:"`.',
    table(['§', 'Keys', 'Rules, or why there is none', 'Tests'], rows),
  );
}

/** Files that are made from the code, by path. A test fails when one of them is out of date. */
export function generatedFiles(): Record<string, string> {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  return {
    'docs/items.md': itemsPage(),
    'docs/rules.md': rulesPage(),
    'docs/clauses.md': clausesPage(),
    'docs/limits.md': limitsPage(),
    'docs/tables.md': tablesPage(),
    ...Object.fromEntries(
      Object.entries(ALL_EXAMPLES).map(([name, notice]) => [
        `examples/notices/${name}.txt`,
        crlf(exampleText([notice])),
      ]),
    ),
    'examples/all-types.txt': crlf(exampleText(Object.values(EXAMPLES))),
    'examples/with-faults.txt': crlf(FAULTY_EXAMPLE),
  };
}
