import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { invalid, messageOf, type Refusal } from '@hullmark/refusal';
import { isLoopback } from '@hullmark/settings';
import type { Admin, Consumer, Kafka, Producer, SASLOptions } from 'kafkajs';
import type { Logger } from 'pino';
import type { KafkaSettings } from './kafka-settings';
import { kafkajs } from './kafkajs';

/** Short, because a caller starts afresh on any failure. That is surer than kafkajs's own recovery. */
const RETRY = { retries: 2, initialRetryTime: 100, maxRetryTime: 500 };

/** The broker's own words. kafkajs gives the same class of error where the line drops during a sign-in. */
const SIGN_IN_REFUSED = /Authentication failed|SASL mechanism|mechanism is not supported|current SASL state/;

/** All that a broker does where its listener wants TLS or SASL and gets none, or the reverse. */
const HUNG_UP = /Closed connection|before secure TLS connection/;

/** kafkajs clients that are used until anything fails, and then thrown away together. */
export class KafkaConnection {
  private readonly kafka: Kafka;
  private readonly sockets = new Set<Socket>();
  private closed = false;
  private refusal?: Refusal;
  private connectedAdmin?: Admin;
  private connectedProducer?: Producer;

  constructor(
    private readonly settings: KafkaSettings,
    logger: Logger,
  ) {
    const { Kafka, logLevel } = kafkajs();
    this.kafka = new Kafka({
      clientId: 'hullmark',
      brokers: settings.brokers,
      // A copy, since kafkajs writes to it.
      sasl: settings.sasl && ({ ...settings.sasl } as SASLOptions),
      connectionTimeout: 5000,
      requestTimeout: 15_000,
      retry: RETRY,
      logLevel: logLevel.WARN,
      logCreator:
        () =>
        ({ log: { message, ...details } }) =>
          logger.debug({ kafka: details }, message),
      socketFactory: ({ host, port, onConnect }) => this.openSocket(host, port, onConnect),
    });
  }

  async admin(): Promise<Admin> {
    if (!this.connectedAdmin) await (this.connectedAdmin = this.kafka.admin({ retry: RETRY })).connect();
    return this.connectedAdmin;
  }

  async producer(): Promise<Producer> {
    if (!this.connectedProducer) {
      this.connectedProducer = this.kafka.producer({
        allowAutoTopicCreation: false,
        createPartitioner: kafkajs().Partitioners.DefaultPartitioner,
        maxInFlightRequests: 1,
      });
      await this.connectedProducer.connect();
    }
    return this.connectedProducer;
  }

  consumer(groupId: string): Consumer {
    return this.kafka.consumer({
      groupId,
      allowAutoTopicCreation: false,
      // A killed member holds its partitions for this long. Brokers allow no less by default.
      sessionTimeout: 6000,
      rebalanceTimeout: 12_000,
      heartbeatInterval: 900,
      // Heartbeats go out only between fetches.
      maxWaitTimeInMs: 1000,
      retry: { ...RETRY, restartOnFailure: () => Promise.resolve(false) },
    });
  }

  /** A failure of one of its clients, in an operator's terms. It is a `Refusal` where the settings are at fault. */
  explain(error: unknown): unknown {
    const reason = messageOf(error);
    if (this.refusal) return this.refusal;
    if (SIGN_IN_REFUSED.test(reason)) {
      const advice = 'Check KAFKA_SASL_MECHANISM, KAFKA_SASL_USERNAME and KAFKA_SASL_PASSWORD.';
      return invalid('kafka-refused', `Kafka refused the sign-in (${reason}). ${advice}`);
    }
    if (!HUNG_UP.test(reason)) return error;
    const advice =
      'If this goes on, check that KAFKA_TLS and KAFKA_SASL_MECHANISM are what its listener wants.';
    return new Error(`Kafka hung up (${reason}). ${advice}`, { cause: error });
  }

  /** Cuts the sockets: kafkajs's own disconnect waits for answers that a broker in trouble never gives. */
  close(): void {
    this.closed = true;
    for (const socket of this.sockets) socket.destroy(new Error('The connection was closed.'));
  }

  private openSocket(host: string, port: number, onConnect: () => void): Socket {
    if (this.closed) throw new Error('The connection was closed.');
    const { tls, sasl } = this.settings;
    // The settings name only the first brokers. These name the rest.
    if (!tls && sasl?.mechanism === 'plain' && !isLoopback(host)) {
      throw (this.refusal = invalid(
        'kafka-refused',
        `The Kafka broker ${host} is not on loopback, so PLAIN needs KAFKA_TLS=true.`,
      ));
    }
    const socket = tls ? this.openSecureSocket(host, port, onConnect) : connect({ host, port }, onConnect);
    socket.setNoDelay(true).setKeepAlive(true);
    this.sockets.add(socket);
    return socket.on('close', () => this.sockets.delete(socket));
  }

  private openSecureSocket(host: string, port: number, onConnect: () => void): Socket {
    const servername = isIP(host) ? undefined : host;
    const socket = connectSecurely(
      { ...this.settings.tls, host, port, servername, rejectUnauthorized: true },
      onConnect,
    );
    return socket.on('error', ({ code = '', message }: NodeJS.ErrnoException) => {
      const failed = `TLS to the Kafka broker ${host}:${port} failed`;
      // Null until a certificate has been turned down, whatever its declared type says.
      if (socket.authorizationError as Error | null) {
        const advice = 'Its certificate must name this host, and come from the authority in KAFKA_TLS_CA.';
        this.refusal = invalid('kafka-refused', `${failed} (${message}). ${advice}`);
      } else if (/^ERR_SSL_.*(CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE)/.test(code)) {
        const advice = 'It may want a client certificate that it trusts, in KAFKA_TLS_CERTIFICATE.';
        this.refusal = invalid('kafka-refused', `${failed} (${code}). ${advice}`);
      }
    });
  }
}
