export { CONFIG_FILE, CONFIG_SCHEMA, type Config, ConfigError, excludeTest, findConfig, parseConfig } from './config';
export { languageOfPath } from './language';
