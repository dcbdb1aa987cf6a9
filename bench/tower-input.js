const LEGS = { A: [0, -1080], B: [0, 1080], C: [1871, 0] };
const HEIGHT = 27_000;
const PIPE = { role: 'pipe', diameter: 610, thickness: 14 };

export const SMALL_TOWER = { bays: 6, pieces: 1, histories: 1, elementsPerMember: 8 };
export const LARGE_TOWER = { bays: 15, pieces: 7, histories: 5, elementsPerMember: 5 };

const BRACE = { role: 'brace', diameter: 114.3, thickness: 6 };

/** A standing wave that fades towards the bottom, and is dry above the liquid. */
function flowOf(loadCase, strength) {
  return Array.from({ length: 8 }, (_, time) =>
    [0, 4500, 9000, 13_500, 18_000, HEIGHT].map((height) => {
      const [size, phase] = [strength * (0.3 + height / 13_500), 0.1 + 0.7 * time];
      const rounded = (value) => Number((size * value).toFixed(3));
      return {
        loadCase,
        time,
        height,
        velocityX: rounded(Math.sin(phase + 1)),
        velocityY: rounded(2 * Math.sin(phase)),
        accelerationX: rounded(0.7 * Math.cos(phase + 1)),
        accelerationY: rounded(1.4 * Math.cos(phase)),
        wetted: height <= 13_500 ? 1 : 0,
      };
    }),
  ).flat();
}

/**
 * An input for kr-pump-tower/frame: three braced pipes in a half-full tank. Each member is given as `pieces`
 * rows, and each of the `histories` makes four load cases.
 */
export function towerInput({ bays, pieces, histories, elementsPerMember }) {
  const [nodes, members, legs] = [[], [], Object.keys(LEGS)];
  const joint = (leg, level) => ({
    id: `${leg}${level}`,
    x: LEGS[leg][0],
    y: LEGS[leg][1],
    z: (HEIGHT * level) / bays,
  });
  const join = (from, to, tube) => {
    const name = `${from.id}-${to.id}`;
    const between = Array.from({ length: pieces - 1 }, (_, i) => {
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * (i + 1)) / pieces;
      return { id: `${name}/${i + 1}`, x: along('x'), y: along('y'), z: along('z') };
    });
    nodes.push(...between);
    const chain = [from, ...between, to];
    for (let i = 0; i < pieces; i++)
      members.push({
        id: pieces === 1 ? name : `${name}.${i + 1}`,
        from: chain[i].id,
        to: chain[i + 1].id,
        ...tube,
      });
  };
  for (let level = 0; level <= bays; level++)
    legs.forEach((leg, i) => {
      const [here, next] = [joint(leg, level), legs[(i + 1) % 3]];
      nodes.push(here);
      if (level === bays) return;
      join(here, joint(leg, level + 1), PIPE);
      join(here, joint(next, level), BRACE);
      join(here, joint(next, level + 1), BRACE);
    });
  const loadCases = Array.from({ length: histories }, (_, i) => ({
    id: `sea-${i + 1}`,
    tank: 'filled',
    filling: 50,
    surgeAcceleration: 0.8,
    swayAcceleration: 3 - 0.3 * i,
    heaveAcceleration: 1 + 0.2 * i,
  }));
  return {
    nodes,
    members,
    supports: [
      ...legs.map((leg) => ({ node: `${leg}${bays}`, kind: 'dome' })),
      { node: 'A0', kind: 'main-guide' },
      { node: 'C0', kind: 'sub-guide' },
    ],
    masses: ['A0', 'B0'].map((node) => ({ id: `pump-${node}`, node, mass: 1800 })),
    density: 0.47,
    loadCases,
    flow: loadCases.flatMap(({ id }, i) => flowOf(id, 1 + 0.1 * i)),
    modes: 10,
    elementsPerMember,
  };
}
