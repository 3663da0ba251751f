import { type Explanation, explainTopic, topics } from '../report/explain.ts';
import type { Job } from './job.ts';
import { plain, type Result } from './result.ts';

export function explain({ options, t }: Job<'explain'>, topic: string): Result<Explanation[]> {
  return plain(explainTopic(topic, options.edition ?? 'current', t));
}

/** Everything that can be explained. */
export function listTopics({ t }: Job<'explain'>): Result<{ group: string; id: string; text: string }[]> {
  return plain(topics(t).flatMap(({ heading, rows }) => rows.map(([id, text]) => ({ group: heading, id, text }))));
}
