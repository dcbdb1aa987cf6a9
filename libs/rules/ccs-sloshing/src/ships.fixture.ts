import type { Ship } from './ship-motion';
import type { SloshingCase } from './sloshing-loads';

/** Appendix 2, Table 1.1. The example does not cap the ballast draught. */
export const tanker: SloshingCase = {
  ship: {
    length: 168,
    breadth: 27,
    draught: 9.2,
    ballastDraught: 6.4,
    capBallastDraught: false,
    service: 'unrestricted',
    rollDamping: 'bilge-keel',
  },
  tank: { length: 21.6, breadth: 11.62, height: 12.42 },
  density: 1.025,
};

/** Appendix 2, Tables 1.2 and 3.2.3(1). */
export const lngCarrier: SloshingCase = {
  ship: {
    length: 266,
    breadth: 43.5,
    draught: 12.3,
    ballastDraught: 9.4,
    capBallastDraught: true,
    service: 'unrestricted',
    rollDamping: 'none',
  },
  tank: {
    length: 47.7,
    breadth: 38.2,
    height: 27.8,
    lowerChamfer: { height: 5.4, angle: 135 },
    upperChamfer: { height: 8.3, angle: 135 },
  },
  density: 0.5,
};

/** Round figures, for working by hand. */
export const roundShip: Ship = {
  length: 100,
  breadth: 20,
  draught: 10,
  ballastDraught: 4,
  capBallastDraught: true,
  service: 'unrestricted',
  rollDamping: 'bilge-keel',
};
