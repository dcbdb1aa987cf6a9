import {
  certificateFile,
  isKeyOf,
  isLoopback,
  privateKeyFile,
  setting,
  settingsGroup,
} from '@hullmark/settings';

export interface KafkaSettings {
  /** Each as HOST:PORT. */
  brokers: string[];
  topic: string;
  /** As PEM. Without `ca`, the authorities that Node trusts. */
  tls?: { ca?: string; cert?: string; key?: string };
  sasl?: { mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512'; username: string; password: string };
}

export const DEFAULT_TOPIC = 'hullmark.events';

const MECHANISMS = {
  PLAIN: 'plain',
  'SCRAM-SHA-256': 'scram-sha-256',
  'SCRAM-SHA-512': 'scram-sha-512',
} as const;
const TLS_FILES = ['KAFKA_TLS_CA', 'KAFKA_TLS_CERTIFICATE', 'KAFKA_TLS_KEY'] as const;
const ACCOUNT = ['KAFKA_SASL_USERNAME', 'KAFKA_SASL_PASSWORD'] as const;

function brokersIn(text: string): string[] | undefined {
  const brokers = text.split(',').map((broker) => broker.trim());
  const ports = brokers.map((broker) => Number(/^[^\s:/@]+:(\d+)$/.exec(broker)?.[1]));
  return ports.every((port) => port >= 1 && port <= 65_535) ? brokers : undefined;
}

export const kafkaSettings = settingsGroup(
  {
    KAFKA_BROKERS: setting.parsed('host:port, or several with commas between', brokersIn),
    KAFKA_TOPIC: setting.matching(/^[\w.-]{1,200}$/, "a topic's name").or(DEFAULT_TOPIC),
    KAFKA_TLS: setting.boolean().or(false),
    KAFKA_TLS_CA: certificateFile,
    KAFKA_TLS_CERTIFICATE: certificateFile,
    KAFKA_TLS_KEY: privateKeyFile,
    KAFKA_SASL_MECHANISM: setting.choice(['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512']),
    KAFKA_SASL_USERNAME: setting.text().or(''),
    KAFKA_SASL_PASSWORD: setting.text().secret().or(''),
  },
  (set, { refuse, refuseWithout, requireWith }): KafkaSettings | undefined => {
    const { KAFKA_BROKERS: brokers, KAFKA_SASL_MECHANISM: mechanism } = set;
    const { KAFKA_TLS_CA: ca, KAFKA_TLS_CERTIFICATE: cert, KAFKA_TLS_KEY: key } = set;
    if (!brokers) {
      refuseWithout('KAFKA_BROKERS', [...TLS_FILES, 'KAFKA_SASL_MECHANISM', ...ACCOUNT]);
      return undefined;
    }

    if (!set.KAFKA_TLS) refuseWithout('KAFKA_TLS=true', TLS_FILES);
    if (cert) requireWith('KAFKA_TLS_CERTIFICATE', ['KAFKA_TLS_KEY']);
    if (key) requireWith('KAFKA_TLS_KEY', ['KAFKA_TLS_CERTIFICATE']);
    if (cert && key && !isKeyOf(cert, key))
      refuse('KAFKA_TLS_KEY', 'is not the key of KAFKA_TLS_CERTIFICATE');

    if (mechanism) requireWith('KAFKA_SASL_MECHANISM', ACCOUNT);
    else refuseWithout('KAFKA_SASL_MECHANISM', ACCOUNT);
    const isLocal = brokers.every((broker) => isLoopback(broker.replace(/:\d+$/, '')));
    if (mechanism === 'PLAIN' && !set.KAFKA_TLS && !isLocal) {
      refuse(
        'KAFKA_SASL_MECHANISM',
        'PLAIN sends the password as it is, so off loopback it needs KAFKA_TLS=true',
      );
    }

    return {
      brokers,
      topic: set.KAFKA_TOPIC,
      tls: set.KAFKA_TLS ? { ca, cert, key } : undefined,
      sasl: mechanism && {
        mechanism: MECHANISMS[mechanism],
        username: set.KAFKA_SASL_USERNAME,
        password: set.KAFKA_SASL_PASSWORD,
      },
    };
  },
);
