import { Extension } from './extension';
import type { Axis, Grid, SectionPoint } from './grid';
import { accelerate, bodyForceX, bodyForceY, type TankMotion } from './momentum';
import { Projection } from './projection';
import { isLiquid } from './surface';
import { Transport } from './transport';

const { abs, hypot, max, min, sqrt } = Math;

/** The cells that the liquid may cross in a step. The transport stays bounded up to a half. */
const COURANT = 0.45;

/** Of the limit for the shortest wave that the grid can carry. */
const WAVE_STEP = 0.25;

/** Where a cell's depth of liquid is sampled across its width. */
const SAMPLES = [-0.4, -0.2, 0, 0.2, 0.4];

export class FlowDiverged extends Error {
  override readonly name = 'FlowDiverged';
}

export interface FlowCase {
  grid: Grid;
  /** The height of the surface at the start, when the liquid is at rest in the tank. */
  surface: (x: number) => number;
  /** Kinematic, in m²/s. */
  viscosity: number;
  motionAt: (time: number) => TankMotion;
}

/**
 * An incompressible, viscous liquid with a free surface, in two dimensions and in the frame of its tank, by the
 * volume-of-fluid method. The ullage is a void: it has no inertia, and does not cushion an impact.
 */
export class TankFlow {
  time = 0;
  steps = 0;
  /** For how long the pressures have acted. It gains on `time` where an impact cuts a step short. */
  pressureTime = 0;
  /** As it was in the last step. */
  motion: TankMotion;
  readonly grid: Grid;
  /** The liquid's share of each cell. */
  readonly fraction: Float64Array;
  /** In m/s, on each cell's left and lower face. */
  u: Float64Array;
  v: Float64Array;
  private spare: [u: Float64Array, v: Float64Array];
  private lastStep = 0;
  private readonly longestStep: number;
  private readonly transport: Transport;
  private readonly projection: Projection;
  private readonly extension: Extension;

  constructor(private readonly setting: FlowCase) {
    const { surface, viscosity, motionAt } = setting;
    const grid = (this.grid = setting.grid);
    const field = () => new Float64Array(grid.size);
    const [dx, dy] = [grid.x.spacing, grid.y.spacing];
    this.fraction = field();
    for (const k of grid.cells) {
      const [x, y] = grid.centreOf(k);
      const depths = SAMPLES.map((offset) => min(1, max(0, (surface(x + offset * dx) - y) / dy + 0.5)));
      this.fraction[k] = depths.reduce((sum, depth) => sum + depth) / SAMPLES.length;
    }
    [this.u, this.v] = [field(), field()];
    this.spare = [field(), field()];
    this.motion = motionAt(0);

    const cell = min(dx, dy);
    const fallTime = sqrt(cell / hypot(...this.motion.gravity));
    this.longestStep = min(WAVE_STEP * fallTime, (0.1 * cell ** 2) / viscosity);
    this.transport = new Transport(grid, this.fraction);
    this.projection = new Projection(grid, this.fraction, fallTime);
    this.extension = new Extension(grid, this.fraction);
  }

  /** In m² of the section. */
  get volume(): number {
    return this.fraction.reduce((sum, share) => sum + share) * this.grid.x.spacing * this.grid.y.spacing;
  }

  /** In m²: what cells hold beyond full, or lack beyond empty. The volume counts it, though no liquid can be there. */
  get misplacedVolume(): number {
    const { fraction, grid } = this;
    let sum = 0;
    for (let k = 0; k < grid.size; k++) sum += max(0, (fraction[k] ?? 0) - 1, -(fraction[k] ?? 0));
    return sum * grid.x.spacing * grid.y.spacing;
  }

  /** Before the first step: sets the tank moving at once, with this velocity at each point, about liquid that is at rest. */
  jolt(velocityAt: (point: SectionPoint) => SectionPoint): void {
    const { grid, fraction, u, v, projection, extension } = this;
    const isWet = (k: number, { stride }: Axis) => isLiquid(max(fraction[k] ?? 0, fraction[k - stride] ?? 0));
    for (const k of grid.x.faces) if (isWet(k, grid.x)) u[k] = -velocityAt(grid.centreOf(k))[0];
    for (const k of grid.y.faces) if (isWet(k, grid.y)) v[k] = -velocityAt(grid.centreOf(k))[1];
    projection.apply(u, v, this.longestStep);
    projection.pressure.fill(0);
    extension.apply(grid.x, u);
    extension.apply(grid.y, v);
  }

  /** Takes one step, as long as the flow allows, and gives its length. Throws `FlowDiverged`. */
  step(): number {
    const { grid, fraction, setting } = this;
    // Velocities stand halfway between the surface's instants, which keeps a wave's energy.
    const planned = min(this.longestStep, this.crossingTime(), 1.2 * (this.lastStep || Infinity));
    const dt = (this.lastStep + planned) / 2;
    const motion = (this.motion = setting.motionAt(this.time));
    const step = { grid, fraction, motion, viscosity: setting.viscosity, dt };
    const [u, v] = this.spare;
    accelerate(step, grid.x, this.u, this.v, u);
    accelerate(step, grid.y, this.v, this.u, v);
    if (!this.projection.apply(u, v, dt)) throw this.diverged('no pressure could be found');
    this.extension.apply(grid.x, u);
    this.extension.apply(grid.y, v);
    this.spare = [this.u, this.v];
    [this.u, this.v] = [u, v];

    // An impact can throw out a jet within one step.
    const length = min(planned, this.crossingTime() * (0.5 / COURANT));
    if (!(length > 1e-4 * this.longestStep)) throw this.diverged('the velocity grew without bound');
    this.transport.advance(u, v, length);
    this.time += this.lastStep = length;
    this.pressureTime += dt;
    this.steps++;
    return length;
  }

  /** Over the density, in m²/s², at a point in or beside `cell`. It is that of the last step's beginning. */
  pressureAt(cell: number, [x, y]: SectionPoint): number {
    const held = this.projection.pressure[cell] ?? 0;
    if (held === 0) return 0;
    const [cx, cy] = this.grid.centreOf(cell);
    return held + bodyForceX(this.motion, cx, cy) * (x - cx) + bodyForceY(this.motion, cx, cy) * (y - cy);
  }

  /** In m/s, relative to the tank. Nothing where the cell is not in the liquid. */
  velocityIn(cell: number): SectionPoint | undefined {
    const { u, v, fraction, grid } = this;
    if (!isLiquid(fraction[cell] ?? 0)) return undefined;
    return [((u[cell] ?? 0) + (u[cell + 1] ?? 0)) / 2, ((v[cell] ?? 0) + (v[cell + grid.y.stride] ?? 0)) / 2];
  }

  /** The top of the liquid that stands on the floor of a column, without the spray above it. */
  surfaceOfColumn(column: number): number {
    const { grid, fraction } = this;
    let row = 0;
    while (row < grid.rows && !grid.inside[grid.cellAt(column, row)]) row++;
    let height = row;
    for (; row < grid.rows; row++) {
      const share = fraction[grid.cellAt(column, row)] ?? 0;
      height += share;
      if (share < 0.01) break;
    }
    return grid.origin[1] + height * grid.y.spacing;
  }

  private crossingTime(): number {
    const pace = ({ faces, spacing }: Axis, velocity: Float64Array) => {
      let fastest = 0;
      for (let at = 0; at < faces.length; at++) fastest = max(fastest, abs(velocity[faces[at] ?? 0] ?? 0));
      return fastest / spacing;
    };
    return COURANT / max(pace(this.grid.x, this.u), pace(this.grid.y, this.v));
  }

  private diverged(reason: string): FlowDiverged {
    return new FlowDiverged(`At ${this.time.toPrecision(4)} s ${reason}.`);
  }
}
