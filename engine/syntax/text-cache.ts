/** What an entry costs beside its text, in characters. */
const ENTRY_OVERHEAD = 40;

/** A bounded map from texts. It holds two generations, and drops the older when the recent one is full. */
export class TextCache<Value> {
  private recent = new Map<string, Value>();
  private older = new Map<string, Value>();
  private recentSize = 0;

  /** `generationSize` counts characters. */
  constructor(private readonly generationSize: number) {}

  get(text: string): Value | undefined {
    const recent = this.recent.get(text);
    if (recent !== undefined) return recent;
    const older = this.older.get(text);
    if (older !== undefined) this.set(text, older);
    return older;
  }

  set(text: string, value: Value): void {
    this.recentSize += text.length + ENTRY_OVERHEAD;
    if (this.recentSize > this.generationSize) {
      this.older = this.recent;
      this.recent = new Map();
      this.recentSize = text.length;
    }
    this.recent.set(text, value);
  }
}
