/**
 * One list of driven machines and prime movers for every family. Each names its row in the three
 * service-factor tables; a machine that a table does not name takes the nearest row.
 */

export const machineGroups = [
  "fans",
  "pumps",
  "handling",
  "processing",
  "machine-tools",
  "industries",
  "general",
  "unlisted",
] as const;
export type MachineGroup = (typeof machineGroups)[number];

/** K1 for motor classes I to III, from VECO technical sheet 12003. Null is a dash. */
type K1 = readonly [number | null, number, number | null];
/** For a machine that is not listed: the row of the course notes' general factor Ks. */
export type ShockLevel = "smooth" | "moderate" | "heavy";
/** The row of VECO technical sheet 10002. */
export type Inertia = "low" | "medium" | "high" | "very-high";
/** The distributor's Fs for motor class I; each further class adds 0.1 in every row. */
type Fs = 1.1 | 1.2 | 1.3 | 1.4 | 1.5;

export const machineRows = {
  "fan-centrifugal": ["fans", [1.6, 1.8, 2.0], "medium", 1.1],
  "fan-small": ["fans", [1.6, 1.8, 2.0], "low", 1.1],
  "fan-mine": ["fans", [1.8, 2.0, 2.2], "high", 1.1],
  "air-conditioner": ["fans", [1.6, 1.8, 2.0], "medium", 1.4],
  "pump-centrifugal": ["pumps", [1.5, 1.7, 1.9], "low", 1.1],
  "pump-gear": ["pumps", [1.5, 1.7, 1.9], "medium", 1.3],
  "pump-piston": ["pumps", [2.0, 2.2, 2.4], "high", 1.5],
  "compressor-centrifugal": ["pumps", [1.6, 1.7, 1.8], "medium", 1.5],
  "compressor-screw": ["pumps", [2.0, 2.2, 2.4], "medium", 1.5],
  "compressor-piston": ["pumps", [2.0, 2.2, 2.4], "high", 1.5],
  "conveyor-light": ["handling", [1.3, 1.5, 1.7], "low", 1.2],
  "conveyor-indexing": ["handling", [1.6, 1.7, 1.8], "medium", 1.3],
  "conveyor-heavy": ["handling", [1.7, 1.8, 1.9], "medium", 1.3],
  "conveyor-elevator": ["handling", [1.7, 1.8, 1.9], "high", 1.5],
  "conveyor-screw": ["handling", [1.7, 1.9, 2.0], "high", 1.5],
  lift: ["handling", [1.6, 1.8, 2.0], "high", 1.5],
  "agitator-liquid": ["processing", [1.4, 1.6, 1.8], "low", 1.3],
  "agitator-semi-liquid": ["processing", [1.5, 1.7, 1.9], "medium", 1.3],
  crusher: ["processing", [null, 2.2, 2.5], "very-high", 1.5],
  "hammer-mill": ["processing", [1.7, 1.9, 2.1], "high", 1.5],
  "rolling-mill": ["processing", [null, 2.2, 2.5], "very-high", 1.5],
  "screen-vibrating": ["processing", [1.5, 1.7, null], "high", 1.5],
  "screen-drum": ["processing", [1.4, 1.5, null], "medium", 1.3],
  centrifuge: ["processing", [1.7, 1.9, null], "high", 1.5],
  dryer: ["processing", [1.4, 1.6, 1.8], "medium", 1.3],
  "lathe-drill": ["machine-tools", [1.4, 1.6, 1.8], "low", 1.3],
  "grinder-borer": ["machine-tools", [1.5, 1.7, 1.9], "low", 1.3],
  "miller-shaper": ["machine-tools", [1.5, 1.7, 1.9], "medium", 1.3],
  "wood-lathe": ["machine-tools", [1.3, 1.4, null], "high", 1.5],
  "wood-saw-planer": ["machine-tools", [1.4, 1.6, null], "high", 1.5],
  sawmill: ["machine-tools", [1.6, 1.8, 2.0], "high", 1.5],
  "dough-mixer": ["industries", [1.4, 1.6, 1.8], "high", 1.3],
  "brick-machine": ["industries", [1.5, 1.7, 1.9], "high", 1.5],
  "mortar-mill": ["industries", [1.8, 2.0, 2.2], "very-high", 1.5],
  "rubber-machine": ["industries", [1.6, 1.8, 2.0], "very-high", 1.5],
  "printing-machine": ["industries", [1.4, 1.6, 1.8], "medium", 1.3],
  "washer-general": ["industries", [1.5, 1.6, 1.7], "medium", 1.3],
  "washer-impulse": ["industries", [1.6, 1.8, 2.0], "high", 1.3],
  "paper-calender": ["industries", [1.4, 1.6, 1.8], "high", 1.3],
  "paper-pulper": ["industries", [1.7, 1.9, 2.1], "high", 1.5],
  "textile-loom": ["industries", [1.6, 1.8, 2.0], "high", 1.5],
  "textile-warper": ["industries", [1.5, 1.7, null], "medium", 1.3],
  generator: ["general", [1.6, 1.8, 2.0], "medium", 1.3],
  "line-shaft": ["general", [1.5, 1.7, 1.9], "medium", 1.3],
  "office-machine": ["general", "smooth", "low", 1.2],
  "office-system": ["general", "smooth", "low", 1.5],
  "garden-machine": ["general", "heavy", "medium", 1.5],
  "snow-plough": ["general", "heavy", "high", 1.5],
  "other-smooth": ["unlisted", "smooth", "medium", 1.3],
  "other-moderate": ["unlisted", "moderate", "high", 1.5],
  "other-heavy": ["unlisted", "heavy", "very-high", 1.5],
} as const satisfies Record<string, readonly [MachineGroup, K1 | ShockLevel, Inertia, Fs]>;

export type MachineId = keyof typeof machineRows;
export const machineIds = Object.keys(machineRows) as [MachineId, ...MachineId[]];
export const machines: { id: MachineId; group: MachineGroup }[] = machineIds.map((id) => ({
  id,
  group: machineRows[id][0],
}));

/** The heaviest row of all three tables. */
export const heaviestMachine: MachineId = "other-heavy";

/** A crusher or mill can jam, and a toothed belt cannot slip when it does. */
export function mayJam(machine: MachineId | undefined): boolean {
  return jamming.has(machine);
}

const jamming = new Set<MachineId | undefined>([
  "crusher",
  "hammer-mill",
  "rolling-mill",
  "mortar-mill",
]);

/** A fan, or a centrifugal pump or compressor, absorbs power by the cube of its speed. */
export function followsCubeLaw(machine: MachineId | undefined): boolean {
  return (
    machine !== undefined &&
    (machineRows[machine][0] === "fans" || machine.endsWith("-centrifugal"))
  );
}

/** Motor class (0 is class I), and whether the starting torque counts as Cd/Cn > 2. */
export const primeMoverRows = {
  "cage-direct": [1, true],
  "cage-star-delta": [0, false],
  "cage-high-torque": [2, true],
  "single-phase": [2, true],
  "synchronous-normal": [1, false],
  "synchronous-high-torque": [2, true],
  "dc-shunt": [0, false],
  "dc-compound": [1, true],
  "dc-series": [2, true],
  "engine-8-cylinders": [0, false],
  "engine-6-cylinders": [1, false],
  "engine-4-cylinders": [2, false],
  "engine-1-cylinder": [2, true],
  hydraulic: [2, true],
  "line-shaft": [2, true],
} as const satisfies Record<string, readonly [0 | 1 | 2, boolean]>;

export type PrimeMover = keyof typeof primeMoverRows;
export const primeMovers = Object.keys(primeMoverRows) as [PrimeMover, ...PrimeMover[]];
