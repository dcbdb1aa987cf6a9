import { discViewFactor, HeatNetwork, radiation } from '@hullmark/numerics';
import { insulationResistance } from './ambients';
import { convectionFrom, emissivityBehind, filmOn, type Film, type WettedFace } from './films';
import type { ThermalSection } from './regions';
import { linkHull, type Place, type SectionBalance, type Temperatures } from './section-balance';
import type { Cofferdam, HullTemperaturesInput } from './temperatures-input';

/** 2.3.5, in °C. */
export const HEATED_TO = 5;

/** Its temperatures are those of the hull round the cofferdam. */
export interface CofferdamBalance extends Temperatures {
  /** In kW. */
  heating: number;
  /** In °C. The bulkhead is the coldest part of either. */
  air: number;
  bulkhead: number;
  film: Film;
}

/** Between two grey surfaces, as if they were parallel. */
const effectiveEmissivity = (a: number, b: number): number => 1 / (1 / a + 1 / b - 1);

/**
 * 2.3.3: two bulkheads of the hold's area, the air between them, and the hull round them, for each metre
 * of the cofferdam. Heat that runs along the ship is unknown, so each case takes the colder bound: heated,
 * the voids round it stay as cold as they are beside the tank; unheated, the tank's voids give them nothing.
 */
export function balanceCofferdam(
  input: HullTemperaturesInput,
  section: ThermalSection,
  around: SectionBalance,
  cofferdam: Cofferdam,
  isHeated: boolean,
): CofferdamBalance {
  const { faces, lining, hold, copies } = section;
  const { length, neighbourTemperature, emissivity = input.emissivity } = cofferdam;
  const network = new HeatNetwork();
  const air = network.node(isHeated ? HEATED_TO : undefined);
  const convect = (steel: number, fluid: number, face: WettedFace) => {
    network.link(steel, fluid, convectionFrom(face, input, around.ambient));
  };
  const expose = (steel: number, temperature: number, face: WettedFace & { emissivity: number }) => {
    const space = network.node(temperature);
    convect(steel, space, face);
    if (face.space !== 'sea') network.link(steel, space, radiation(face.emissivity * face.area));
  };
  const linkInnerHull = () => {
    const nodes = new Map<Place, number>();
    for (const { piece } of lining) {
      const node = nodes.get(piece) ?? network.node();
      for (const place of [piece, piece.from, piece.to]) nodes.set(place, node);
      const back = faces.find((face) => face.piece === piece && face.space !== 'cargo');
      if (back) expose(node, around.temperature(back.space), back);
    }
    return (place: Place) => nodes.get(place);
  };
  const nodeOf = isHeated ? linkInnerHull() : linkHull(network, input, section, around.ambient);

  const upright = { space: 'cofferdam', upward: 0, span: hold.height, emissivity };
  const inside = { ...upright, stiffened: cofferdam };
  const shaded = emissivityBehind(cofferdam, emissivity);
  /** A part of both bulkheads, of which `facing` sees the other bulkhead. Both are areas. */
  const linkBulkheads = (area: number, facing: number) => {
    const [near, far] = [network.node(), network.node()];
    const throughInsulation = area / insulationResistance(input, around.barrier);
    for (const node of [near, far]) {
      convect(node, air, { ...inside, area });
      if (node === far && neighbourTemperature !== undefined)
        expose(node, neighbourTemperature, { ...upright, area });
      else network.link(node, network.node(input.cargoTemperature), () => throughInsulation);
    }
    network.link(near, far, radiation(facing * effectiveEmissivity(shaded, shaded)));
    return [near, far];
  };

  // The bulkheads see each other as discs with the hold's ratio of area to girth. The rest is inner hull,
  // whose radiation reaches only a rim as wide as the cofferdam is long.
  const facing = discViewFactor((2 * hold.area) / hold.girth, length);
  const wallToBulkhead = (hold.area * (1 - facing)) / (hold.girth * length);
  const whole = hold.area / copies / length;
  const middle = Math.max(whole - hold.girth / copies, 0);
  const rims = linkBulkheads(whole - middle, whole * facing - middle);
  const bulkheads = middle > 0 ? [...rims, ...linkBulkheads(middle, middle)] : rims;
  for (const face of lining) {
    const wall = nodeOf(face.piece) ?? NaN;
    convect(wall, air, { ...face, space: 'cofferdam' });
    const exchange = face.area * wallToBulkhead * effectiveEmissivity(shaded, face.emissivity);
    for (const rim of rims) network.link(wall, rim, radiation(exchange));
  }

  const balance = network.solve();
  // Coils cannot cool a cofferdam that is warm enough without them.
  if (isHeated && balance.supplied(air) < 0)
    return balanceCofferdam(input, section, around, cofferdam, false);
  const coldest = Math.min(...bulkheads.map((node) => balance.temperature(node)));
  return {
    converged: balance.converged,
    imbalance: balance.imbalance,
    heating: isHeated ? (balance.supplied(air) * copies * length) / 1000 : 0,
    air: balance.temperature(air),
    bulkhead: coldest,
    film: filmOn({ ...inside, area: whole }, input, around.ambient, coldest, balance.temperature(air)),
    temperature(of) {
      const node = nodeOf(of);
      return node === undefined ? around.temperature(of) : balance.temperature(node);
    },
  };
}
