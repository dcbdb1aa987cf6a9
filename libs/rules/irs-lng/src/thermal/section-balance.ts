import { HeatNetwork, radiation, type HeatBalance } from '@hullmark/numerics';
import { insulationResistance, type Ambient, type Barrier } from './ambients';
import { convectionFrom } from './films';
import type { Region, ThermalSection } from './regions';
import type { Point } from './section';
import type { HullTemperaturesInput } from './temperatures-input';

/** A region, a region's edge, or a space by its name. */
export type Place = Region | Point | string;

export interface Temperatures extends Pick<HeatBalance, 'converged' | 'imbalance'> {
  /** In °C. */
  temperature(of: Place): number;
}

export interface SectionBalance extends Temperatures {
  ambient: Ambient;
  barrier: Barrier;
  /** What a space gives to the whole section, in W per metre of length. */
  heatFrom(space: 'sea' | 'air' | 'cargo'): number;
}

/**
 * 2.3.2: a metre of the hull outside the hold, with one node for each region, for each edge between
 * regions and for the air of each void. Returns the way to a place's node.
 */
export function linkHull(
  network: HeatNetwork,
  input: HullTemperaturesInput,
  { regions, faces, exchanges }: ThermalSection,
  ambient: Ambient,
): (place: Place) => number {
  const nodes = new Map<Place, number>([
    ['sea', network.node(ambient.sea)],
    ['air', network.node(ambient.air)],
    ['cargo', network.node(input.cargoTemperature)],
  ]);
  const nodeOf = (place: Place) => {
    const node = nodes.get(place) ?? network.node();
    nodes.set(place, node);
    return node;
  };
  for (const region of regions) {
    const alongSteel = (input.steelConductivity * region.thickness) / (region.width / 2);
    for (const edge of [region.from, region.to]) network.link(nodeOf(region), nodeOf(edge), () => alongSteel);
  }
  for (const face of faces.filter(({ space }) => space !== 'cargo')) {
    const [steel, space] = [nodeOf(face.piece), nodeOf(face.space)];
    network.link(steel, space, convectionFrom(face, input, ambient));
    if (face.space === 'air') network.link(steel, space, radiation(face.emissivity * face.area));
  }
  for (const { a, b, area } of exchanges) network.link(nodeOf(a.piece), nodeOf(b.piece), radiation(area));
  return nodeOf;
}

export function balanceSection(
  input: HullTemperaturesInput,
  section: ThermalSection,
  ambient: Ambient,
  barrier: Barrier,
): SectionBalance {
  const network = new HeatNetwork();
  const nodeOf = linkHull(network, input, section, ambient);
  const resistance = insulationResistance(input, barrier);
  for (const { piece, area } of section.lining)
    network.link(nodeOf(piece), nodeOf('cargo'), () => area / resistance);
  const balance = network.solve();
  return {
    ambient,
    barrier,
    converged: balance.converged,
    imbalance: balance.imbalance,
    temperature: (of) => balance.temperature(nodeOf(of)),
    heatFrom: (space) => section.copies * balance.supplied(nodeOf(space)),
  };
}
