/** A quarter of the frequency holds the other direction of a link, whose notice tells of this one's receiver. */
const STEP = Math.log(1.25);
/** More than a study's neighbouring channels reach. */
const WIDTHS = 5;

const stepOf = (hertz: number) => Math.floor(Math.log(Math.max(hertz, 1)) / STEP);

function stepsOf(hertz: number, width: number): number[] {
  const reach = WIDTHS * (width || 0);
  const [first, last] = [stepOf(hertz - reach), stepOf(Math.min(hertz + reach, Number.MAX_SAFE_INTEGER))];
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/** Roughly where in the spectrum some notices lie, so that most of ITU's whole database need not be read. */
export class BandsInUse {
  private readonly steps = new Set<number>();

  add(hertz: number, width: number): void {
    if (hertz > 0) for (const step of stepsOf(hertz, width)) for (const by of [-1, 0, 1]) this.steps.add(step + by);
  }

  /** True also for an emission without a frequency. */
  isNear(hertz: number, width: number): boolean {
    return !(hertz > 0) || stepsOf(hertz, width).some((step) => this.steps.has(step));
  }
}
