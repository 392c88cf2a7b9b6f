export * from '../markdown/drawn';
