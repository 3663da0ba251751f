/** Keeps what was used last, up to a number of bytes. */
export class Cache {
  private readonly entries = new Map<unknown, { value: Promise<ArrayBufferView>; bytes: number }>();
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get<Value extends ArrayBufferView>(key: unknown, load: () => Promise<Value>): Promise<Value> {
    const entry = this.entries.get(key) ?? this.loading(key, load);
    // A map keeps its keys in the order in which they were set.
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value as Promise<Value>;
  }

  private loading(key: unknown, load: () => Promise<ArrayBufferView>) {
    const entry = {
      bytes: 0,
      value: load().then((value) => {
        entry.bytes = value.byteLength;
        this.bytes += entry.bytes;
        for (const [oldKey, old] of this.entries) {
          if (this.bytes <= this.mostBytes) break;
          if (oldKey === key || old.bytes === 0) continue;
          this.entries.delete(oldKey);
          this.bytes -= old.bytes;
        }
        return value;
      }),
    };
    return entry;
  }
}
