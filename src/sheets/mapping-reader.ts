import { LineCounter, parseDocument, visit } from 'yaml';
import * as z from 'zod/mini';
import { LIMITS } from '../base/limits.ts';
import { overLimit, Refusal } from '../base/refusal.ts';
import { type ItemSource, MAPPING_VERSION, type Mapping, mappedKey, preferences, unitFor } from './mapping.ts';
import { COORDINATE_DIGITS, DATE_ORDERS, DECIMAL_MARKS, HEMISPHERES, HIDDEN_ROWS } from './mapping-choices.ts';
import { COMPANIONS } from './slots.ts';

// Every scalar is read as text: YAML would otherwise turn +0975308 into a number and NO into false.
const text = z.string();
const listOf = <T extends z.ZodMiniType>(member: T) =>
  z.pipe(
    z.transform((given: unknown) => (Array.isArray(given) ? given : [given])),
    z.array(member),
  );
const texts = listOf(text);
const number = z.pipe(text.check(z.regex(/^[+-]?\d+(\.\d+)?$/)), z.transform(Number));
const yesOrNo = z.pipe(
  z.enum(['true', 'false', 'yes', 'no']),
  z.transform((word) => word === 'true' || word === 'yes'),
);
const optionals = <Shape extends z.core.$ZodLooseShape>(shape: Shape) => z.partial(z.strictObject(shape));

const TEST = {
  column: text,
  is: z.optional(texts),
  'is-not': z.optional(texts),
  above: z.optional(number),
  below: z.optional(number),
};
const SPELLING = { dates: z.enum(DATE_ORDERS), decimal: z.enum(DECIMAL_MARKS), digits: z.enum(COORDINATE_DIGITS) };
const SOURCE = optionals({
  ...SPELLING,
  column: texts,
  parts: z.array(text).check(z.minLength(2), z.maxLength(4)),
  template: text,
  hash: texts,
  value: text,
  when: listOf(z.strictObject({ ...TEST, value: text })),
  unit: text,
  'unit-column': text,
  split: yesOrNo,
  negate: yesOrNo,
  translate: z.record(text, text),
  otherwise: text,
  unknown: texts,
  hemisphere: z.enum(HEMISPHERES),
  codes: z.enum(['iso']),
  shorten: yesOrNo,
});
const MAPPING = optionals({
  ...SPELLING,
  version: number,
  sheet: text,
  encoding: text,
  header: yesOrNo,
  ignore: texts,
  hidden: z.enum(HIDDEN_ROWS),
  datum: z.union([text, z.strictObject({ column: text })]),
  grid: text,
  hemisphere: listOf(z.enum(HEMISPHERES)),
  filter: listOf(z.strictObject(TEST)),
  scope: z.union([
    texts,
    z.pipe(
      z.record(text, texts),
      z.transform((byKey) =>
        Object.entries(byKey).flatMap(([key, values]) => values.map((value) => `${key}=${value}`)),
      ),
    ),
  ]),
  join: listOf(
    z.strictObject({
      sheet: z.optional(text),
      file: z.optional(text),
      column: text,
      equals: z.optional(text),
      as: z.optional(text),
    }),
  ),
  items: z.pipe(
    z.transform((given: unknown) => given || {}),
    z.record(
      text,
      z.pipe(
        z.transform((given: unknown) => (typeof given === 'string' ? { value: given } : given)),
        SOURCE,
      ),
    ),
  ),
  prefer: z.record(text, text),
  'same-place': z.enum(['keep']),
  also: listOf(z.enum(COMPANIONS)),
  symmetric: yesOrNo,
});

/** The parser recurses, so it is not given brackets or indentation deeper than any mapping needs. */
function assertShallow(yaml: string): void {
  let depth = 0;
  for (const { 0: mark, index } of yaml.matchAll(/[[\]{}]|(?:[-?:] +){33}|^ {200}/gm)) {
    depth = /[\]}]/.test(mark) ? Math.max(0, depth - 1) : depth + mark.length;
    if (depth > LIMITS.depth) throw overLimit('depth', yaml.slice(0, index).split('\n').length);
  }
}

export function readMapping(written: string): Mapping {
  const yaml = written.replace(/\r\n?/g, '\n');
  if (yaml.length > LIMITS.mappingBytes) throw overLimit('mappingBytes');
  assertShallow(yaml);
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' });
  const lineAt = (offset: number) => String(lineCounter.linePos(offset).line);
  const [error] = document.errors;
  if (error) throw new Refusal('refusal.mapping-syntax', { line: lineAt(error.pos[0]), detail: error.message });
  // As in all YAML, a bare tilde is nothing.
  visit(document, {
    Scalar(role, node) {
      if (role !== 'key' && node.type === 'PLAIN' && node.value === '~') node.value = '';
    },
  });
  let given: { version?: unknown } | null;
  try {
    given = document.toJS({ maxAliasCount: 100 });
  } catch (thrown) {
    throw new Refusal('refusal.mapping-syntax', { line: '1', detail: (thrown as Error).message });
  }
  if (Number(given?.version) > MAPPING_VERSION)
    throw new Refusal('refusal.later-mapping', { version: String(given?.version) });
  const parsed = MAPPING.safeParse(given ?? {});
  if (!parsed.success) {
    const issue = parsed.error.issues[0]!;
    const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
    const nodes = path.map(
      (_, length) => document.getIn(path.slice(0, length + 1), true) as { range?: number[] } | undefined,
    );
    throw new Refusal('refusal.mapping-setting', {
      line: lineAt(nodes.findLast((node) => node?.range)?.range?.[0] ?? 0),
      setting: path.filter((step) => typeof step === 'string').join(' > ') || 'items',
      problem: issue.code,
      allowed: issue.code === 'invalid_value' ? issue.values.join(', ') : '',
    });
  }
  const { version: _, items = {}, prefer = {}, ...settings } = parsed.data;
  const sources = Object.entries(items).map(([key, { unit, ...source }]): [string, ItemSource] => [
    mappedKey(key).key,
    unit === undefined ? source : { ...source, unit: unitFor(key, unit) },
  ]);
  return { ...settings, items: Object.fromEntries(sources), prefer: preferences(prefer) };
}
