export {
  cyclesToFailure,
  twoSlopeCurve,
  weibullDamage,
  weibullScale,
  type SnCurve,
  type SnSlope,
  type WeibullSpectrum,
} from './fatigue/weibull-damage';
export { ElementResult, PlateElementStress, vonMises, vonMisesWorking } from './plate-stress';
