// Fetches the tests' Kafka broker ahead of them. It needs no npm package, so it can run beside the install.
import { brokerJars } from '../test/kafka/broker-jars.js';

brokerJars();
