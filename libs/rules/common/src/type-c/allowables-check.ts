import { defineCheck, Group } from '@hullmark/checks';
import { recordTankLimits, TankMaterial } from './tank-material';

class AllowablesInput {
  @Group(TankMaterial, { label: 'Material of the tank' })
  material!: TankMaterial;
}

export const typeCAllowablesCheck = defineCheck({
  id: 'common/type-c-allowables',
  title: 'IGC Code: allowable stresses of a type C tank',
  clause: 'IGC 4.23.3.1',
  revision: 1,
  kind: 'loads',
  input: AllowablesInput,
  run({ material }, sheet) {
    recordTankLimits(sheet, material);
  },
});
