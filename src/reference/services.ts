/** A service, or a part of one: `mobile except aeronautical mobile (R)` is three of the four parts of `mobile`. */
export interface Service {
  /** Without its route and its exception. */
  readonly name: string;
  /** `R` or `OR`, where an aeronautical service is limited to one. */
  readonly route: string;
  readonly except: string;
  /** The widest service that it is a kind of. */
  readonly family: string;
  /** A bit for each part of the family that it takes in. */
  readonly parts: number;
}

const WHOLE = 0b1111;

const KINDS: Readonly<Record<string, readonly [family: string, parts: number]>> = {
  'land mobile': ['mobile', 0b0001],
  'maritime mobile': ['mobile', 0b0010],
  'aeronautical mobile': ['mobile', 0b1100],
  'aeronautical mobile (R)': ['mobile', 0b0100],
  'aeronautical mobile (OR)': ['mobile', 0b1000],
  'maritime radionavigation': ['radionavigation', 0b0001],
  'aeronautical radionavigation': ['radionavigation', 0b0010],
};

const kindOf = (name: string) => (Object.hasOwn(KINDS, name) ? KINDS[name] : undefined);

/** From its name as Article 5 writes it. */
export function parseService(text: string): Service {
  const [included = '', except = ''] = text.trim().split(' except ');
  const [, name = included, route = ''] = /^(.*) \((R|OR)\)$/.exec(included) ?? [];
  const [family, parts] = kindOf(included) ?? kindOf(name) ?? [name, WHOLE];
  return { name, route, except, family, parts: parts & ~(kindOf(except)?.[1] ?? 0) };
}

export const nameOfService = ({ name, route, except }: Service): string =>
  `${name}${route && ` (${route})`}${except && ` except ${except}`}`;

/** Whether a station of one service can be of the other. */
export const meets = (a: Service, b: Service): boolean => a.family === b.family && (a.parts & b.parts) !== 0;

/** Stricter than `meets`: a station of a general service may work in a band of one of its kinds, but is not included. */
export const includes = (allocated: Service, station: Service): boolean =>
  meets(allocated, station) && (station.name !== station.family || allocated.name === station.name);
