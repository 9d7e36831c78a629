import type { SearchContext, Steps } from "../core/optimizer";
import { sum } from "../core/vectors";

/** A secondary search, which runs between the generations of an epoch. */
export interface Sideline {
  /**
   * How many evaluations it may now use for each evaluation of the epochs. With Infinity, the epochs pause until it is
   * done.
   */
  rate(): number;
  step(): Steps<void>;
}

interface Account {
  sideline: Sideline;
  earned: number;
  spent: number;
}

/** Divides the evaluations between the epochs and the secondary searches. */
export class Schedule {
  private readonly context: SearchContext;
  private readonly accounts: Account[];
  private workAtLastTurn = 0;

  constructor(context: SearchContext, sidelines: readonly Sideline[]) {
    this.context = context;
    this.accounts = sidelines.map((sideline) => ({ sideline, earned: 0, spent: 0 }));
  }

  /** The evaluations that the epochs have had. */
  get work(): number {
    return this.context.spent() - sum(this.accounts.map(({ spent }) => spent));
  }

  /** Runs each secondary search until it has used its share of the evaluations. */
  *turn(): Steps<void> {
    const done = this.work - this.workAtLastTurn;
    this.workAtLastTurn = this.work;
    for (const account of this.accounts) {
      const { sideline } = account;
      if (sideline.rate() < Infinity) account.earned += sideline.rate() * done;
      while (sideline.rate() === Infinity || (sideline.rate() > 0 && account.spent < account.earned)) {
        const isFree = sideline.rate() === Infinity;
        const before = this.context.spent();
        yield* sideline.step();
        account.spent += this.context.spent() - before;
        if (isFree) account.earned = Math.max(account.earned, account.spent);
      }
    }
  }
}
