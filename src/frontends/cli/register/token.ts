import { choice } from '../../../base/choice.ts';
import { Refusal } from '../../../base/refusal.ts';
import { createToken, listTokens, revokeTokens, type Token } from '../../../register/tokens.ts';
import { ROLES } from '../../../register/vocabulary.ts';
import type { CommandAction } from '../define.ts';
import { EXIT, type Session } from '../session.ts';
import { tableLines } from '../table.ts';
import { inRegister, type RegisterFlags } from './common.ts';

export const create: CommandAction<RegisterFlags & { role?: string }> = async (session, name = '') => {
  const { flags, options, t } = session;
  const role = choice('--role', flags.role, ROLES);
  const adm = flags.adm?.toUpperCase() ?? null;
  if (!role) throw new Refusal('refusal.needs', { option: '--role' });
  if (role === 'notifier' && !adm) throw new Refusal('refusal.needs', { option: '--adm' });
  if (adm && role !== 'notifier') throw new Refusal('refusal.needs', { option: '--role notifier' });
  const { areas } = options.reference;
  if (adm && !areas.get(adm)?.isAdministration && !areas.special.has(adm))
    throw new Refusal('refusal.option', { option: '--adm', value: adm, allowed: 'POR, E, F, …' });
  const made = await inRegister(session, (store) => createToken(store, { name, role, adm }), true);
  if (session.wantsJson) session.printJson(made);
  else {
    // The token alone goes to standard output, for a script to take.
    session.print(`${made.token}\n`);
    process.stderr.write(`${t('token.once')}\n`);
  }
  return EXIT.clean;
};

function print(session: Session, tokens: readonly Token[]): number {
  const header = (['id', 'name', 'role', 'adm', 'created', 'revoked'] as const).map((column) =>
    session.t(`column.${column}`),
  );
  if (session.wantsJson) session.printJson(tokens);
  else
    session.printLines(
      tableLines(
        header,
        tokens.map(({ id, name, role, adm, created, revoked }) => [id, name, role, adm, created, revoked]),
      ),
    );
  return EXIT.clean;
}

export const list: CommandAction<RegisterFlags> = async (session) =>
  print(session, await inRegister(session, listTokens));

export const revoke: CommandAction<RegisterFlags> = async (session, id = '') =>
  print(session, await inRegister(session, (store) => revokeTokens(store, id)));
