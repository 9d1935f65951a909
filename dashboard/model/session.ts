/** All that an open page knows, and every way to change it. Views read it, and draw again when it says so. */
import type { BaselineFile } from '../../cli/baseline/format.ts';
import { uniteBaselines } from '../../cli/baseline/unite.ts';
import type { PageData } from '../../cli/formats/html/page-data.ts';
import { type Address, formatAddress, homeAddress, parseAddress } from './address.ts';
import { filterRows } from './filter.ts';
import { arrange, isGroup, type Item, rowsOf } from './group.ts';
import { buildRows, copiesOf, type Row, triageBar } from './rows.ts';
import type { Shelf } from './shelf.ts';
import { type Change, type Decision, type Decisions, isPending, recordedOn, Triage } from './triage.ts';

export class Session {
  readonly home: Address;
  readonly triage: Triage;
  /** The keys of the ticked rows, all of which pass the filter. */
  readonly selection = new Set<string>();
  readonly folded = new Set<string>();
  address: Address;
  /** What the user has loaded, and that together with the report's own baseline. */
  loaded: BaselineFile | undefined;
  baseline: BaselineFile;
  rows: readonly Row[] = [];
  /** The rows that pass the filter, and those as the list has them. */
  shown: readonly Row[] = [];
  items: readonly Item[] = [];
  /** The index of the current item. */
  cursor = 0;
  onChange: () => void = () => undefined;

  constructor(
    readonly data: PageData,
    readonly shelf: Shelf,
    fragment: string,
  ) {
    this.home = homeAddress(data.baseline.state === 'applied' ? ['new'] : ['new', 'known']);
    this.address = parseAddress(fragment, this.home);
    this.triage = new Triage(shelf.decisions());
    this.baseline = data.baseline.file;
    this.#use(shelf.baseline());
  }

  get decisions(): Decisions {
    return this.triage.decisions;
  }

  get current(): Item | undefined {
    return this.items[this.cursor];
  }

  get fragment(): string {
    return formatAddress(this.address, this.home);
  }

  get pendingCount(): number {
    return this.decisions.size === 0 ? 0 : this.rows.filter((row) => isPending(row, this.decisions)).length;
  }

  /** An export now would drop the entries of a baseline that is known to exist. */
  get lacksBaseline(): boolean {
    return this.data.baseline.state === 'lost' && !this.loaded;
  }

  /** The rows that a decision is about: the ticked ones, else those of the current item. */
  get subjects(): Row[] {
    const { selection, current } = this;
    const rows = selection.size > 0 ? this.shown.filter(({ key }) => selection.has(key)) : current && rowsOf(current);
    return (rows ?? []).filter((row) => triageBar(row) === undefined);
  }

  /** A link to the list, with the overview's statuses and no other filter than `changes`. */
  linkTo(changes: Partial<Address>): string {
    const { status, group } = this.address;
    return formatAddress({ ...this.home, view: 'findings', status, group, ...changes }, this.home);
  }

  visit(fragment: string): void {
    const before = formatAddress({ ...this.address, finding: '' }, this.home);
    this.address = parseAddress(fragment, this.home);
    const isSameList = before === formatAddress({ ...this.address, finding: '' }, this.home);
    if (!isSameList) this.cursor = 0;
    this.#refresh(this.address.finding);
  }

  refine(changes: Partial<Address>): void {
    this.address = { ...this.address, finding: '', ...changes };
    this.cursor = 0;
    this.#refresh('');
  }

  /** With `opens`, or where a finding is open already, the address names the one that is moved to. */
  moveTo(index: number, opens: boolean = false): void {
    this.cursor = Math.max(0, Math.min(index, this.items.length - 1));
    this.#follow(opens);
    this.onChange();
  }

  close(): void {
    this.address = { ...this.address, finding: '' };
    this.onChange();
  }

  fold(key: string): void {
    if (!this.folded.delete(key)) this.folded.add(key);
    this.#refresh(key);
  }

  isTicked(rows: readonly Row[]): boolean | 'mixed' {
    const count = this.selection.size === 0 ? 0 : rows.filter(({ key }) => this.selection.has(key)).length;
    return count > 0 && count < rows.length ? 'mixed' : count > 0;
  }

  tick(rows: readonly Row[], isOn: boolean = this.isTicked(rows) !== true): void {
    for (const { key } of rows) {
      if (isOn) this.selection.add(key);
      else this.selection.delete(key);
    }
    this.onChange();
  }

  /** Ticks the rows from the current item to another, and moves there. */
  tickTo(index: number): void {
    const range = this.items.slice(Math.max(0, Math.min(index, this.cursor)), Math.max(index, this.cursor) + 1);
    for (const item of range) if (!isGroup(item)) this.selection.add(item.key);
    this.moveTo(index);
  }

  /** Undefined takes the page's decisions back. After deciding on one finding, the next is current. Gives the count. */
  decide(decision: Decision | undefined): number {
    const { current, subjects } = this;
    const rows = [...subjects, ...copiesOf(subjects, this.rows)];
    const movesOn = decision !== undefined && this.selection.size === 0 && current && !isGroup(current);
    const next = movesOn
      ? this.items.find((item, index) => index > this.cursor && !isGroup(item) && !rows.includes(item))
      : undefined;
    const changed = this.triage.apply(new Map(rows.map(({ key }) => [key, decision])));
    this.selection.clear();
    this.#save((next ?? current)?.key);
    return changed.length;
  }

  undo(): number {
    return this.#showChanged(this.triage.undo());
  }

  redo(): number {
    return this.#showChanged(this.triage.redo());
  }

  /** What was decided in other reports in this browser, on findings that are undecided here. */
  offers(): Change {
    const others = this.shelf.othersDecisions();
    const isOpen = (row: Row): boolean => !this.decisions.has(row.key) && !recordedOn(row) && !triageBar(row);
    const rows = this.rows.filter((row) => others.has(row.key) && row.finding && isOpen(row));
    return new Map(rows.map(({ key }) => [key, others.get(key)]));
  }

  takeOffers(): number {
    return this.#showChanged(this.triage.apply(this.offers()));
  }

  /** Adds a file's entries to those loaded before. Undefined forgets them all. */
  load(file: BaselineFile | undefined): void {
    const loaded = file && this.loaded ? uniteBaselines(this.loaded, file).file : file;
    this.shelf.keepBaseline(loaded);
    this.#use(loaded);
  }

  /** Takes over what another tab has stored. */
  reread(): void {
    this.triage.replace(this.shelf.decisions());
    this.#use(this.shelf.baseline());
  }

  makeRoom(): void {
    this.shelf.dropOthers();
    this.shelf.keepBaseline(this.loaded);
    this.#save(this.current?.key);
  }

  #use(loaded: BaselineFile | undefined): void {
    const { file } = this.data.baseline;
    this.loaded = loaded;
    this.baseline = loaded ? uniteBaselines(file, loaded).file : file;
    this.rows = buildRows(this.data, this.baseline);
    this.#refresh(this.current?.key ?? this.address.finding);
  }

  #showChanged(keys: readonly string[]): number {
    this.#save(keys[0] ?? this.current?.key);
    return keys.length;
  }

  #save(key: string | undefined): void {
    this.shelf.keepDecisions(this.decisions);
    this.#refresh(key);
  }

  /** The cursor goes to the item with `key`, or else stays where it is. */
  #refresh(key: string | undefined): void {
    this.shown = filterRows(this.rows, this.address, this.decisions);
    this.items = arrange(this.shown, this.address.group, this.folded);
    if (this.selection.size > 0) {
      const keys = new Set(this.shown.map((row) => row.key));
      for (const each of this.selection) if (!keys.has(each)) this.selection.delete(each);
    }
    const index = key ? this.items.findIndex((item) => item.key === key) : -1;
    this.cursor = index >= 0 ? index : Math.max(0, Math.min(this.cursor, this.items.length - 1));
    this.#follow(false);
    this.onChange();
  }

  #follow(opens: boolean): void {
    if (opens || this.address.finding !== '') this.address = { ...this.address, finding: this.current?.key ?? '' };
  }
}
