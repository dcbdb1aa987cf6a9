import { EventLog1797800000000 } from './1797800000000-event-log';
import { Messaging1797800000100 } from './1797800000100-messaging';
import { IdentityAndProjects1797800000200 } from './1797800000200-identity-and-projects';
import { VerificationCodes1797800000470 } from './1797800000470-verification-codes';
import { Notifications1797800000700 } from './1797800000700-notifications';
import { UsedDefaults1797800000730 } from './1797800000730-used-defaults';
import { CalculationProgress1797800000800 } from './1797800000800-calculation-progress';
import { CalculationParts1797800000900 } from './1797800000900-calculation-parts';
import { Restores1797800000960 } from './1797800000960-restores';
import { SignIn1797800001100 } from './1797800001100-sign-in';
import { UsedUploads1797800001300 } from './1797800001300-used-uploads';
import { NotificationIndexes1797800001400 } from './1797800001400-notification-indexes';
import { PartCorrelation1797800001450 } from './1797800001450-part-correlation';

/** In order. A released migration never changes. */
export const migrations = [
  EventLog1797800000000,
  Messaging1797800000100,
  IdentityAndProjects1797800000200,
  VerificationCodes1797800000470,
  Notifications1797800000700,
  UsedDefaults1797800000730,
  CalculationProgress1797800000800,
  CalculationParts1797800000900,
  Restores1797800000960,
  SignIn1797800001100,
  UsedUploads1797800001300,
  NotificationIndexes1797800001400,
  PartCorrelation1797800001450,
];
