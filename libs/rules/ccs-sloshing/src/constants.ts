/** 1.3.2: gravitational acceleration, in m/s². */
export const G = 9.81;

export const radians = (degrees: number): number => (Math.PI * degrees) / 180;
