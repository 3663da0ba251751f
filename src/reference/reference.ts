import { Allocations } from './allocations.ts';
import { Areas } from './areas.ts';
import { Article21 } from './article21.ts';
import { CallSigns } from './call-signs.ts';
import { Plans } from './plans.ts';
import { Receivability } from './receivability.ts';
import { Receivers } from './receivers.ts';
import { Regions } from './regions.ts';
import { Symbols } from './symbols.ts';
import { parseTable, type ReferenceRow, type ReferenceSource, type Tables } from './tables.ts';
import { readTimeLimits, type TimeLimits } from './time-limits.ts';
import { WorldMap } from './world-map.ts';

/** All the outside data that rules consult. Each part is built when it is first asked for. */
export class Reference {
  private readonly tables: Tables;
  #areas: Areas | undefined;
  #regions: Regions | undefined;
  #callSigns: CallSigns | undefined;
  #allocations: Allocations | undefined;
  #allocationsOf2012: Allocations | undefined;
  #receivability: Receivability | undefined;
  #timeLimits: TimeLimits | undefined;
  #receivers: Receivers | undefined;
  #plans: Plans | undefined;
  #article21: Article21 | undefined;
  #symbols: Symbols | undefined;
  #map: WorldMap | undefined;

  constructor(private readonly source: ReferenceSource) {
    this.tables = (name) => {
      const text = source.table(name);
      return text === undefined ? [] : parseTable(name, text);
    };
  }

  get areas(): Areas {
    this.#areas ??= new Areas(this.tables);
    return this.#areas;
  }

  get regions(): Regions {
    this.#regions ??= new Regions(this.tables);
    return this.#regions;
  }

  get callSigns(): CallSigns {
    this.#callSigns ??= new CallSigns(this.tables);
    return this.#callSigns;
  }

  get allocations(): Allocations {
    this.#allocations ??= new Allocations(this.tables, this.areas);
    return this.#allocations;
  }

  /** Article 5 as release 1 had it. */
  get allocationsOf2012(): Allocations {
    this.#allocationsOf2012 ??= new Allocations((name) => {
      if (name === 'article5_footnote_conditions') return [];
      const isReplaced = name === 'article5_allocations' || name === 'article5_footnote_allocations';
      return this.tables(isReplaced ? `${name}_2012` : name);
    }, this.areas);
    return this.#allocationsOf2012;
  }

  get receivability(): Receivability {
    this.#receivability ??= new Receivability(this.tables);
    return this.#receivability;
  }

  get timeLimits(): TimeLimits {
    this.#timeLimits ??= readTimeLimits(this.tables);
    return this.#timeLimits;
  }

  get receivers(): Receivers {
    this.#receivers ??= new Receivers(this.tables);
    return this.#receivers;
  }

  get plans(): Plans {
    this.#plans ??= new Plans(this.tables);
    return this.#plans;
  }

  get article21(): Article21 {
    this.#article21 ??= new Article21(this.tables);
    return this.#article21;
  }

  get symbols(): Symbols {
    this.#symbols ??= new Symbols(this.tables);
    return this.#symbols;
  }

  /** Only a coordination study reads them, and only once. */
  borderTriggers(): ReferenceRow[] {
    return this.tables('border_triggers');
  }

  get map(): WorldMap {
    this.#map ??= new WorldMap(this.tables, this.source.map());
    return this.#map;
  }
}
