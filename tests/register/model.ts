/** The life cycle in its simplest form: each assignment is what is on record, and the notice pending on it. */
export class Model {
  assignments = [];

  static coming = ({ recorded, pending }) => (pending ? pending.station : recorded);
  static clash = (a, b) => a && b && (a.reference === b.reference || a.megahertz === b.megahertz);

  /** Whether the notice is accepted. A target is `{reference}` or `{megahertz}`. */
  submit(action, target, station) {
    const [[name, value] = []] = Object.entries(target ?? {});
    const onRecord = this.assignments.find(({ recorded }) => recorded?.[name] === value);
    const inProcess = this.assignments.find(({ pending }) => pending?.station?.[name] === value);
    const subject = {
      ADD: {},
      MODIFY: onRecord ?? inProcess,
      SUPPRESS: onRecord,
      WITHDRAW: inProcess ?? (onRecord?.pending && onRecord),
    }[action];
    if (!subject || (action !== 'WITHDRAW' && subject.pending && !subject.pending.station)) return false;
    const pending = action === 'WITHDRAW' ? undefined : { station: action === 'SUPPRESS' ? undefined : station };
    const after = Model.coming({ recorded: subject.recorded, pending });
    if (this.assignments.some((other) => other !== subject && Model.clash(Model.coming(other), after))) return false;
    subject.pending = pending;
    if (action === 'ADD') this.assignments.push(subject);
    return true;
  }

  waiting() {
    const name = ({ recorded, pending }) =>
      pending.station
        ? `${pending.station.reference} ${pending.station.megahertz}`
        : `${recorded.reference} ${recorded.megahertz}`;
    return this.assignments
      .filter(({ pending }) => pending)
      .map((one) => ({ one, name: name(one), isRemoval: !one.pending.station }));
  }

  decide(subject, ruling) {
    const { station } = subject.pending;
    if (
      ruling === 'record' &&
      this.assignments.some((other) => other !== subject && Model.clash(other.recorded, station))
    )
      return false;
    if (ruling === 'record') subject.recorded = station;
    subject.pending = undefined;
    return true;
  }

  state() {
    const recorded = this.assignments.flatMap(({ recorded }) =>
      recorded ? `${recorded.reference} ${recorded.megahertz}` : [],
    );
    return [
      recorded.sort(),
      this.waiting()
        .map(({ name }) => name)
        .sort(),
    ];
  }
}
