import { Conductances, starsOf } from './star-mesh';

/** Heat passed per kelvin of difference, at the temperatures of a link's two ends in °C. */
export type Conductance = (from: number, to: number) => number;

export interface HeatBalance {
  /** In °C. */
  temperature(node: number): number;
  /** The heat that leaves a node by its links: for a held node, what it takes to hold it. */
  supplied(node: number): number;
  /** The heat unaccounted for at all free nodes, without regard to sign, over the heat that enters. */
  imbalance: number;
  converged: boolean;
}

const SETTLED = 1e-5; // K
const CLOSED = 1e-3;

/** A steady heat balance between nodes, whose conductances may depend on their temperatures. */
export class HeatNetwork {
  private readonly held: (number | undefined)[] = [];
  private readonly links: { from: number; to: number; conductance: Conductance }[] = [];

  /** Adds a node, which is free unless it is held at a temperature. */
  node(heldAt?: number): number {
    return this.held.push(heldAt) - 1;
  }

  link(from: number, to: number, conductance: Conductance): void {
    if (from !== to) this.links.push({ from, to, conductance });
  }

  private freeze(mesh: Conductances, temperatures: Float64Array): void {
    mesh.clear();
    for (const { from, to, conductance } of this.links)
      mesh.add(from, to, conductance(temperatures[from] ?? NaN, temperatures[to] ?? NaN));
  }

  /** Solves with the conductances frozen, and works them out again until no temperature moves. */
  solve(mostIterations = 200): HeatBalance {
    const { held, links } = this;
    const free = held.flatMap((value, node) => (value === undefined ? [node] : []));
    const stars = starsOf(held.length, links, free);
    const backwards = [...stars].reverse();
    const start = held.reduce<number>((warmest, value) => Math.max(warmest, value ?? warmest), -Infinity);
    // The spread keeps the first differences, on which natural convection depends, away from nil.
    const temperatures = Float64Array.from(held, (value, node) => value ?? start - 1 - (node % 5));
    const temperature = (node: number) => temperatures[node] ?? NaN;
    const mesh = new Conductances(held.length);

    let change = Infinity;
    for (let iteration = 0; iteration < mostIterations && change > SETTLED; iteration++) {
      this.freeze(mesh, temperatures);
      for (const star of stars) mesh.bypass(star);
      change = 0;
      for (const star of backwards) {
        const next = mesh.meanAround(star, temperatures);
        change = Math.max(change, Math.abs(next - temperature(star.node)));
        temperatures[star.node] = next;
      }
    }

    const outflows = new Float64Array(held.length);
    const supplied = (node: number) => outflows[node] ?? NaN;
    for (const { from, to, conductance } of links) {
      const flow = conductance(temperature(from), temperature(to)) * (temperature(from) - temperature(to));
      outflows[from] = supplied(from) + flow;
      outflows[to] = supplied(to) - flow;
    }
    const lost = free.reduce((sum, node) => sum + Math.abs(supplied(node)), 0);
    const entering = held.reduce<number>(
      (sum, value, node) => (value === undefined ? sum : sum + Math.max(supplied(node), 0)),
      0,
    );
    const imbalance = lost === 0 ? 0 : lost / entering;
    return { temperature, supplied, imbalance, converged: change <= SETTLED && imbalance <= CLOSED };
  }
}
