/** What was used before this many others is no longer being read. */
const IN_USE = 8;

/** Keeps what was used last, up to a number of bytes. */
export class Cache {
  private readonly entries = new Map<
    unknown,
    { value: Promise<ArrayBufferView>; bytes: number; buffer?: ArrayBufferLike }
  >();
  private bytes = 0;
  /** The room of what was dropped last. Left to the garbage collector, dropped tiles would pile up. */
  private spare: ArrayBufferLike | undefined;

  constructor(public mostBytes: number) {}

  get<Value extends ArrayBufferView>(key: unknown, load: (spare?: ArrayBufferLike) => Promise<Value>): Promise<Value> {
    const entry = this.entries.get(key) ?? this.loading(key, load);
    // A map keeps its keys in the order in which they were set.
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value as Promise<Value>;
  }

  private loading(key: unknown, load: (spare?: ArrayBufferLike) => Promise<ArrayBufferView>) {
    const { spare } = this;
    this.spare = undefined;
    const entry = {
      bytes: 0,
      buffer: undefined as ArrayBufferLike | undefined,
      value: load(spare).then((value) => {
        // A packed file's bytes may be held by its reader, so only heights are handed on.
        if (value instanceof Int16Array) entry.buffer = value.buffer;
        entry.bytes = value.byteLength;
        this.bytes += entry.bytes;
        for (const [oldKey, old] of this.entries) {
          if (this.bytes <= this.mostBytes) break;
          if (oldKey === key || old.bytes === 0) continue;
          this.entries.delete(oldKey);
          this.bytes -= old.bytes;
          if (this.entries.size >= IN_USE) this.spare = old.buffer;
        }
        return value;
      }),
    };
    return entry;
  }
}
