import { issueToken, showTokens, withdrawTokens } from '../../../operations/register/tokens.ts';
import type { Token } from '../../../register/tokens.ts';
import type { CommandAction } from '../define.ts';
import { runInRegister } from '../run.ts';
import { EXIT, type Session } from '../session.ts';
import { tableLines } from '../table.ts';

export const createCommand: CommandAction = async (session, name = '') => {
  const { t } = session;
  const made = (await runInRegister(session, 'createToken', (job) => issueToken(job, name))).report();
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
        tokens.map(({ id, name, role, adm, created, revoked }) => [
          id,
          name,
          session.t(`ui.role-${role}`),
          adm,
          created,
          revoked,
        ]),
      ),
    );
  return EXIT.clean;
}

export const listTokensCommand: CommandAction = async (session) =>
  print(session, (await runInRegister(session, 'listTokens', showTokens)).report());

export const revokeCommand: CommandAction = async (session, id = '') =>
  print(session, (await runInRegister(session, 'revokeTokens', (job) => withdrawTokens(job, id))).report());
