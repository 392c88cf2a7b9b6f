export * from './read/exempt';
