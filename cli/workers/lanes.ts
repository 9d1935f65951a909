/**
 * Shares units out among workers. A worker reuses the headers that it has read, so each gets a lane of neighbouring
 * files, of about equal weight. One whose lane runs out takes the far half of the heaviest lane. Units heavy enough to
 * keep one worker busy after the others have finished go first.
 */
export interface Weighed {
  readonly weight: number;
}

/** A unit goes first if it is more than this part of a lane. */
const HEAVY_SHARE = 1 / 8;

export function weightOf(units: readonly Weighed[]): number {
  return units.reduce((sum, { weight }) => sum + weight, 0);
}

/** Cuts into stretches of about equal weight. A unit goes where its middle lies. */
function cut<Unit extends Weighed>(units: readonly Unit[], count: number): Unit[][] {
  const stretches = Array.from({ length: count }, (): Unit[] => []);
  const share = weightOf(units) / count;
  let before = 0;
  for (const unit of units) {
    stretches[Math.floor((before + unit.weight / 2) / share)]?.push(unit);
    before += unit.weight;
  }
  return stretches;
}

export class Lanes<Unit extends Weighed> {
  /** In these, the next unit is the last. */
  private readonly heavy: Unit[];
  private readonly lanes: Unit[][];

  /** `units` are in order of place, and each weighs more than nothing. */
  constructor(units: readonly Unit[], count: number) {
    const most = count > 1 ? (weightOf(units) / count) * HEAVY_SHARE : Infinity;
    this.heavy = units.filter(({ weight }) => weight > most).sort((a, b) => a.weight - b.weight);
    const light = units.filter(({ weight }) => weight <= most);
    this.lanes = cut(light, count).map((lane) => lane.reverse());
  }

  /** Undefined once all units are given out. */
  next(lane: number): Unit | undefined {
    return this.heavy.pop() ?? this.lanes[lane]?.pop() ?? this.takeOver(lane);
  }

  private takeOver(lane: number): Unit | undefined {
    const heaviest = this.lanes.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
    const taken = heaviest.splice(0, Math.ceil(heaviest.length / 2));
    this.lanes[lane] = taken;
    return taken.pop();
  }
}
