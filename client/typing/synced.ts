/** The language client may hear of a change after us. By the time that this settles, it has queued it for the server. */
export const untilSynced = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
