import type { Translate } from '../../../../messages/translate.ts';
import type { DigestReport, OwnNotice } from '../../../../report/digest/shapes.ts';
import { currentDesk, writing } from '../register/store.ts';
import { Store } from '../store.ts';
import { askAgain, askServer, showIfReady } from './run.ts';
import { currentQuestion, DIGEST, isSameQuestion, type Question } from './setup.ts';

interface Applying {
  readonly isBusy?: boolean;
  /** The last that was applied. It is told of until this page changes the register again. */
  readonly applied?: {
    readonly question: Question;
    readonly writes: number;
    readonly report: DigestReport;
    /** The rows that another's change overtook, between the last look at the register and the write. */
    readonly otherwise: readonly OwnNotice[];
  };
}

export const applying = new Store<Applying>({});

/** Enters the outcomes of a digest, if the register still gives that digest. The server enters none twice. */
export async function applyDigest(question: Question, shown: DigestReport, t: Translate): Promise<DigestReport> {
  applying.replace({ isBusy: true });
  try {
    await askAgain(question, shown, t);
    const { report } = await writing(askServer(question, t, { apply: true }, { ifUnsure: t('ui.unsure-change') }));
    const otherwise = report.ours.filter(({ match, id }, at) => {
      const foreseen = shown.ours[at]!;
      return foreseen.match === 'due' ? match !== 'applied' || id !== foreseen.id : match === 'applied';
    });
    applying.update({ applied: { question, writes: currentDesk().writes, report, otherwise } });
    const now = currentQuestion(question.preferences);
    const isStillAsked = isSameQuestion(now, { ...question, register: now.register });
    if (isStillAsked && DIGEST.current().done?.question === question) showIfReady(question.preferences, t);
    return report;
  } finally {
    applying.update({ isBusy: false });
  }
}
