import { Refusal } from '../../base/refusal.ts';
import type { Store } from '../../register/store.ts';
import { type Token, tokenFor } from '../../register/tokens.ts';

/** The two things that the server itself asks of the register. Neither waits long for one that is silent. */
export class RegisterProbe {
  constructor(
    private readonly store: Store,
    private readonly seconds: number,
  ) {}

  async assertAnswers(): Promise<void> {
    await this.inTime(this.store.read((db) => db.selectFrom('fxm_register').select('version').execute()));
  }

  tokenFor(secret: string): Promise<Token | undefined> {
    return this.inTime(tokenFor(this.store, secret));
  }

  private inTime<T>(asking: Promise<T>): Promise<T> {
    return new Promise((answered, failed) => {
      const silent = () => failed(new Refusal('refusal.register-silent', { seconds: this.seconds }));
      const timer = setTimeout(silent, this.seconds * 1000);
      asking.then(answered, failed).finally(() => clearTimeout(timer));
    });
  }
}
