import { optionNamed } from '../../base/choice.ts';
import { Refusal } from '../../base/refusal.ts';
import { createToken, listTokens, revokeTokens, type Token } from '../../register/tokens.ts';
import type { Job } from '../job.ts';
import { plain, type Result } from '../result.ts';

export async function issueToken(
  { options, settings, register }: Job<'createToken'>,
  name: string,
): Promise<Result<Token & { token: string }>> {
  const { role } = options;
  const adm = options.adm?.toUpperCase() ?? null;
  if (!role) throw new Refusal('refusal.needs', { option: optionNamed('role') });
  if (role === 'notifier' && !adm) throw new Refusal('refusal.needs', { option: optionNamed('adm') });
  if (adm && role !== 'notifier') throw new Refusal('refusal.needs', { option: optionNamed('role', ' notifier') });
  const { areas } = settings.reference;
  if (adm && !areas.get(adm)?.isAdministration && !areas.special.has(adm))
    throw new Refusal('refusal.option', { option: optionNamed('adm'), value: adm, allowed: 'POR, E, F, …' });
  return plain(await createToken(await register.store(true), { name, role, adm }));
}

export const showTokens = async ({ register }: Job<'listTokens'>): Promise<Result<Token[]>> =>
  plain(await listTokens(await register.store()));

export const withdrawTokens = async ({ register }: Job<'revokeTokens'>, id: string): Promise<Result<Token[]>> =>
  plain(await revokeTokens(await register.store(), id));
