export { type Backlog, readBacklog } from './backlog';
export { CLOUD_EVENT_TYPE, cloudEventSchema } from './cloud-event';
export { Loop } from './loop';
export { Messaging } from './messaging';
export { ParkedMessages, type ParkedMessage } from './parked-messages';
export type { Subscription } from './subscription';
export { DEFAULT_TOPIC, kafkaSettings } from './kafka-settings';
export { checkKafkaAccess } from './kafka-access';
