import { bandQueriesOf } from '../report/band-topic.ts';
import { type Explanation, explainTopic, topics, unknownTopic } from '../report/explain.ts';
import { explainBand } from '../report/explain-band.ts';
import type { Job } from './job.ts';
import { plain, type Result } from './result.ts';

/** The topic is a rule, a key or an item number, or else a frequency with its area. */
export function explain({ options, settings, t }: Job<'explain'>, topic: string): Result<Explanation[]> {
  const edition = options.edition ?? 'current';
  const named = explainTopic(topic, edition, t);
  if (named.length > 0) return plain(named);
  const queries = bandQueriesOf(topic, settings.reference.areas);
  if (queries.length === 0) throw unknownTopic(topic);
  return plain(queries.map((query) => explainBand(query, { ...settings, edition }, t)));
}

/** Everything that can be explained. */
export function listTopics({ t }: Job<'explain'>): Result<{ group: string; id: string; text: string }[]> {
  return plain(topics(t).flatMap(({ heading, rows }) => rows.map(([id, text]) => ({ group: heading, id, text }))));
}
